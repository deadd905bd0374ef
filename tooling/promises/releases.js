// The releases whose promises must hold, as `record.js` kept them.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../workspace/commands.js';
import { tarballsIn, versionsOf } from '../workspace/project.js';

export const releasesFolder = join(root, 'tooling/promises/released');

/** @param {string} path */
const linesOf = (path) => readFileSync(path, 'utf8').trim().split('\n');
/** @param {string} folder */
const pathsIn = (folder) => readdirSync(folder).map((file) => join(folder, file));

export const releases = () =>
  readdirSync(releasesFolder).map((commit) => {
    /** @param {string} name */
    const path = (name) => join(releasesFolder, commit, name);
    const tarballs = tarballsIn(path('tarballs'));
    return {
      commit,
      tarballs,
      versions: versionsOf(tarballs),
      /** Only the first release has none. Its ranges admit none of today's packages. */
      seam: existsSync(path('seam.txt')) ? linesOf(path('seam.txt')) : undefined,
      api: pathsIn(path('api')).flatMap(linesOf),
      examples: linesOf(path('examples.jsonl')).map((line) => ({ ...JSON.parse(line), isReleased: true })),
      stored: linesOf(path('stored.jsonl')).map((line) => JSON.parse(line)),
    };
  });
