// The root package's entry points. npm installs it from git, with the built packages that `git-install.js` gathers.
import { join } from 'node:path';
import { packageNames, root } from './commands.js';
import { manifestIn } from './packages.js';

/** The plug-in has dependencies of its own, so it is installed from its tarball. */
export const GATHERED = packageNames.filter((name) => name !== 'unplugin');

/** Each public entry point of a gathered package, as a path under that package's short name. */
export const rootExports = () =>
  Object.fromEntries(
    GATHERED.flatMap((name) =>
      Object.entries(manifestIn(join(root, 'packages', name)).exports)
        .filter(([path]) => !/^\.\/(internal|package\.json)/.test(path))
        .map(([path, targets]) => [
          `./${name}${path.slice(1)}`,
          JSON.parse(JSON.stringify(targets).replaceAll('"./', `"./.git-install/${name}/`)),
        ]),
    ),
  );
