export interface Subtags {
  readonly language: string;
  readonly script?: string;
  readonly region?: string;
}

/** Without `Intl.Locale`, which Hermes lacks. */
export function writtenSubtags(tag: string): Subtags {
  const [, language, script, region] = /^(\w*)(?:-(\w{4})\b)?(?:-(\w\w\d?)\b)?/.exec(tag)!;
  return { language, script, region };
}

/** With the likeliest script and region, where the engine knows them. */
export const likelySubtags = (tag: string): Subtags =>
  globalThis.Intl?.Locale ? new Intl.Locale(tag).maximize() : writtenSubtags(tag);

/** The keys under which a table may have a locale, the closest first. */
export const tableKeys = ({ language, script, region }: Subtags): string[] => [
  `${language}-${script}-${region}`,
  `${language}-${script}`,
  `${language}-${region}`,
  language,
];
