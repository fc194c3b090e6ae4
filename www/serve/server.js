// A static server for one folder, on loopback only.

import { once } from 'node:events';
import { createServer } from 'node:http';
import sirv from 'sirv';

const LOOPBACK = '127.0.0.1';

/**
 * Serves `folder` until `close` is called. Port 0 takes any free one.
 * @param {string} folder
 * @param {number} [port]
 * @returns {Promise<{ url: string, close: () => void }>}
 */
export async function serve(folder, port = 0) {
  // `dev` looks at the disk on each request, so a rebuild shows without a restart.
  const server = createServer(sirv(folder, { dev: true, etag: true }));
  await once(server.listen(port, LOOPBACK), 'listening');
  return {
    url: `http://${LOOPBACK}:${server.address().port}/`,
    close: () => server.close().closeAllConnections(),
  };
}
