// The releases whose promises must hold, as `record.js` kept them.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../workspace/commands.js';

export const releasesFolder = join(root, 'tooling/promises/released');

const linesOf = (path) => readFileSync(path, 'utf8').trim().split('\n');
const pathsIn = (folder) => readdirSync(folder).map((file) => join(folder, file));

export const releases = () =>
  readdirSync(releasesFolder).map((commit) => {
    const path = (name) => join(releasesFolder, commit, name);
    return {
      commit,
      tarballs: pathsIn(path('tarballs')),
      api: pathsIn(path('api')).flatMap(linesOf),
      examples: linesOf(path('examples.jsonl')).map((line) => JSON.parse(line)),
      stored: linesOf(path('stored.jsonl')).map((line) => JSON.parse(line)),
    };
  });
