// A static server for one folder, on loopback only.

import { once } from 'node:events';
import { realpath, stat } from 'node:fs/promises';
import { createServer } from 'node:http';
import { join, posix, sep } from 'node:path';
import sirv from 'sirv';

const LOOPBACK = '127.0.0.1';
/** What embed code on another site asks for: an embed's script and wasm, and the demo. Nothing else is open to it. */
const OPEN_TO_OTHER_SITES = /^\/(walkbox-(?!headless)\w+\.(js|wasm)|demo\/[\w-]+\.\w+)$/;

/**
 * Serves `folder` until `close` is called. Port 0 takes any free one.
 * @param {string} folder
 * @param {number} [port]
 * @returns {Promise<{ url: string, close: () => void }>}
 */
export async function serve(folder, port = 0) {
  // `dev` looks at the disk on each request, so a rebuild shows without a restart.
  const send = sirv(folder, { dev: true, etag: true });
  const server = createServer(async (request, response) => {
    if (!['GET', 'HEAD'].includes(request.method)) return response.writeHead(405, { allow: 'GET, HEAD' }).end();
    const [path] = request.url.split('?');
    const found = await lookUp(folder, path.endsWith('/') ? `${path}index.html` : path).catch(() => undefined);
    // Without the slash, a page's relative addresses would start one folder too high.
    if (found?.isDirectory()) return response.writeHead(302, { location: `./${posix.basename(path)}/` }).end();
    if (!found?.isFile()) return response.writeHead(404).end('Not found');
    // Nothing here needs ranges, and sirv throws on one that runs backwards.
    delete request.headers.range;
    if (OPEN_TO_OTHER_SITES.test(path)) response.setHeader('access-control-allow-origin', '*');
    send(request, response);
  });
  await once(server.listen(port, LOOPBACK), 'listening');
  return {
    url: `http://${LOOPBACK}:${server.address().port}/`,
    close: () => server.close().closeAllConnections(),
  };
}

/**
 * What is at `path`, unless that leads out of `folder`, by dots or by a symbolic link.
 * @param {string} folder
 * @param {string} path
 */
async function lookUp(folder, path) {
  const root = await realpath(folder);
  const target = await realpath(join(folder, decodeURI(path)));
  return target.startsWith(root + sep) ? stat(target) : undefined;
}
