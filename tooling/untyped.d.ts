// Only the apps of `release/apps` install these, each in a project of its own.
declare module '@date-io/js-joda';
declare module '@dhis2/expression-parser';
declare module '@js-joda/extra';
declare module '@vitejs/plugin-react';

// This has no types.
declare module '@js-joda/locale_en-us';

// Vite loads a style sheet that a module imports.
declare module '*.css';

declare namespace Intl {
  interface Locale {
    /** What older engines have in place of `getWeekInfo`. */
    weekInfo: WeekInfo;
  }
}
