import { defineClientComponent } from 'vitepress';
import DefaultTheme from 'vitepress/theme-without-fonts';
import './style.css';

/** @type {import('vitepress').Theme} */
export default {
  extends: DefaultTheme,
  enhanceApp({ app }) {
    // These load the libraries, so only the playground's page fetches them.
    app.component(
      'ReadDates',
      defineClientComponent(() => import('../../playground/read-dates.js')),
    );
    app.component(
      'TryPattern',
      defineClientComponent(() => import('../../playground/try-pattern.js')),
    );
  },
};
