import { DateTimeException } from '../checks/exception-classes.js';

/** A part of Intl that some engines lack. React Native's Hermes has only its formats of dates and numbers. */
export const intlPart = <Name extends keyof typeof Intl>(name: Name): (typeof Intl)[Name] => {
  const part = globalThis.Intl?.[name];
  if (part) return part;
  throw new DateTimeException(`This needs Intl.${name}`);
};
