import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { slug } from 'github-slugger';
import { defineConfig } from 'vitepress';
import { PAGES, SITE } from '../folders.js';

/**
 * The links that start the rows of a page's tables and lists.
 * @param {string} page
 * @param {string} folder
 */
const linksIn = (page, folder) =>
  [...readFileSync(join(PAGES, page), 'utf8').matchAll(/^[|-] \[(.*?)\]\((.*?)\)/gm)].map(([, text, link]) => ({
    text,
    link: folder + link,
  }));

/** The README's table of pages gives their order. */
const manual = linksIn('index.md', '/').filter(({ link }) => link.startsWith('/docs/'));

const modules = linksIn('api/index.md', '/api/');

/** Each package of the reference, with its classes and its other modules. The adapters have no main module. */
const reference = [...new Set(modules.map(({ text }) => text.split('/').slice(0, 2).join('/')))].map((text) => {
  const link = modules.find((module) => module.text === text)?.link;
  const classes = link ? linksIn(link, `/api/${text}/`).filter((item) => item.link.includes('/classes/')) : [];
  const others = modules
    .filter((module) => module.text.startsWith(`${text}/`))
    .map((module) => ({ ...module, text: module.text.slice(text.length) }));
  return { text, link, items: [...classes, ...others], collapsed: true };
});

export default defineConfig({
  title: '@t',
  description: 'Dates and times for TypeScript and JavaScript, in small packages',
  srcDir: PAGES,
  outDir: SITE,
  cacheDir: `${PAGES}-cache`,
  // Without this, each page would repeat the list of all pages.
  metaChunk: true,
  // There is no icon, and a browser would otherwise ask for one.
  head: [['link', { rel: 'icon', href: 'data:,' }]],
  // Links to headings are written for the repository's Markdown view.
  markdown: { anchor: { slugify: slug } },
  // The reader's tables and the search index are large, and each loads only when it is needed.
  vite: { build: { target: 'es2022', chunkSizeWarningLimit: 4000 } },
  transformPageData(page) {
    // Its tables need the width that the outline would take.
    if (page.relativePath === 'docs/from-date-fns.md') page.frontmatter.aside = false;
  },
  themeConfig: {
    nav: [
      { text: 'Manual', link: manual[0].link, activeMatch: '^/docs/' },
      { text: 'API', link: '/api/', activeMatch: '^/api/' },
      { text: 'Playground', link: '/playground' },
    ],
    sidebar: { '/api/': reference, '/': [{ text: 'Manual', items: manual }] },
    outline: [2, 3],
    search: {
      provider: 'local',
      options: {
        // @t/joda repeats the classes of the other packages, which would double each result.
        _render: (text, env, markdown) =>
          env.relativePath.startsWith('api/@t/joda') ? '' : markdown.render(text, env),
      },
    },
  },
});
