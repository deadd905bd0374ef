// A registry on this machine that serves some tarballs, so that npm itself resolves the ranges between them.
import { createReadStream } from 'node:fs';
import { createServer } from 'node:http';
import { manifestOf } from '../workspace/project.js';
import { listen } from './loopback.js';

/** @param {string[]} tarballs */
export async function startRegistry(tarballs) {
  const manifests = tarballs.map(manifestOf);
  const server = createServer(({ url: path = '/' }, response) => {
    const name = decodeURIComponent(path.slice(1));
    if (/^\d+\.tgz$/.test(name)) return createReadStream(tarballs[parseInt(name)]).pipe(response);
    const versions = manifests.flatMap((manifest, i) =>
      manifest.name === name ? [[manifest.version, { ...manifest, dist: { tarball: `${url}/${i}.tgz` } }]] : [],
    );
    response
      .writeHead(versions.length ? 200 : 404, { 'content-type': 'application/json' })
      .end(JSON.stringify({ name, versions: Object.fromEntries(versions) }));
  });
  const url = await listen(server);
  return { url, close: () => server.close() };
}
