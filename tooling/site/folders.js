import { join } from 'node:path';
import { root } from '../workspace/commands.js';

/** Where the Markdown files are gathered for VitePress. */
export const PAGES = join(root, 'tooling/.cache/site');
/** Where the finished site goes. */
export const SITE = join(root, 'docs/site');
