// A registry on this machine that serves some tarballs, so that npm itself resolves the ranges between them.
import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { createServer } from 'node:http';
import { root } from '../workspace/commands.js';
import { output } from '../workspace/project.js';

export const manifestOf = (tarball) => JSON.parse(output(root, 'tar', '-xzOf', tarball, 'package/package.json'));

export async function startRegistry(tarballs) {
  const manifests = tarballs.map(manifestOf);
  const server = createServer((request, response) => {
    const name = decodeURIComponent(request.url.slice(1));
    if (/^\d+\.tgz$/.test(name)) return createReadStream(tarballs[parseInt(name)]).pipe(response);
    const versions = manifests.flatMap((manifest, i) =>
      manifest.name === name ? [[manifest.version, { ...manifest, dist: { tarball: `${url}/${i}.tgz` } }]] : [],
    );
    response
      .writeHead(versions.length ? 200 : 404, { 'content-type': 'application/json' })
      .end(JSON.stringify({ name, versions: Object.fromEntries(versions) }));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}`;
  return { url, close: () => server.close() };
}
