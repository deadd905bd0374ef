// The names in files that are no code: JSON, templates, HTML pages, and whatever the `include` option names.
import { readFileSync } from 'node:fs';
import { normalize } from 'node:path';
import { globSync } from 'tinyglobby';
import { everyWordIn, namesInText, type Word } from '../syntax/words.js';
import { outsideModule, type Build, type Module } from './module.js';
import { isInNodeModules } from './packages.js';
import type { Program } from './read.js';

/** Where bundlers and frameworks look for an app's page. */
const PAGES = '{,src/,public/}*.html';
const STYLES = /\.(css|less|s[ac]ss|styl)$/;

/** A file's text. A missing or binary file has none. */
export function textIn(path: string): string {
  try {
    const bytes = readFileSync(path);
    return bytes.includes(0) ? '' : bytes.toString();
  } catch {
    return '';
  }
}

/** Each module that comes back stands for the file as it is written, even one that is also compiled. */
export function namesInFiles(
  build: Build,
  counted: Iterable<Module>,
  included: ReadonlySet<string>,
  { application }: Program,
): Map<Module, Word[]> {
  const parsed = new Set([...application.keys()].map(({ path }) => path));
  const assets = [...counted].map(({ path }) => path).filter((path) => !parsed.has(path) || path.endsWith('.html'));
  const pages = [...globSync(PAGES, { cwd: build.root, absolute: true }), ...(build.pages ?? [])].map(normalize);
  const paths = new Set([...assets.filter((path) => !STYLES.test(path)), ...pages, ...included]);
  // A dependency's code has been read for what it is, and its every word would keep too much.
  const countsEveryWord = (path: string): boolean => included.has(path) && !(parsed.has(path) && isInNodeModules(path));
  return new Map(
    [...paths].map((path) => [outsideModule(path), (countsEveryWord(path) ? everyWordIn : namesInText)(textIn(path))]),
  );
}
