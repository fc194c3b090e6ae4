// Someone else's site, and an unhelpful one: dist/ is under a sub-path, the policy is strict, and wasm has the wrong type.

import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { ROOT } from './harness.js';

const PREFIX = '/docs/v2/';
/** `frame-src` is for the iframe page, and `img-src` for the favicon that browsers ask for by themselves. */
const POLICY =
  "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; connect-src 'self'; frame-src 'self'; img-src 'self'; " +
  "require-trusted-types-for 'script'";
const TYPES = { '.html': 'text/html; charset=utf-8', '.js': 'text/javascript', '.css': 'text/css' };

/** `files` lies over dist/, and null there is a missing file; `policy` there replaces the policy. `requests` lists what was asked for. */
export async function startHost() {
  const [files, requests] = [new Map(), []];
  const server = createServer(async (request, response) => {
    const path = new URL(request.url, 'http://host').pathname.replace(PREFIX, '');
    requests.push(path);
    const body = files.has(path) ? files.get(path) : await readFile(join(ROOT, 'dist', path)).catch(() => null);
    response.setHeader('content-type', TYPES[extname(path)] ?? 'application/octet-stream');
    if (path === 'page.html') response.setHeader('content-security-policy', files.get('policy') ?? POLICY);
    response.writeHead(body === null ? 404 : 200).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}${PREFIX}`;
  return {
    url,
    files,
    requests,
    close: () => server.close().closeAllConnections(),

    /** Opens a page with the embed's script and `body`, and waits until each player has loaded or failed. */
    async show(page, body, script = 'walkbox-player.js') {
      files.set('watch.js', WATCH);
      files.set('page.html', `${HEAD}<script type="module" src="${script}"></script><main><h1>Docs</h1>${body}</main>`);
      await page.goto(`${url}page.html`);
      await page.$$eval('walkbox-player', (players) =>
        Promise.allSettled(players.map((it) => it.ready)).then(() => {}),
      );
    },
  };
}

const HEAD = '<!doctype html><html lang="en"><title>Docs</title><script src="watch.js"></script>';

/** Notes breaches of the policy, and gives the tests some short words. */
const WATCH = `
  window.breaches = [];
  addEventListener('securitypolicyviolation', (event) => {
    breaches.push(event.violatedDirective + ' ' + event.blockedURI);
  });
  window.player = (index = 0) => document.querySelectorAll('walkbox-player')[index];
  window.inside = (selector, index) => player(index).shadowRoot.querySelector(selector);
  window.picture = (index) => inside('canvas', index).toDataURL();
  window.next = (type, index) => new Promise((done) => player(index).addEventListener(type, done, { once: true }));
  window.painted = async () => { for (let i = 0; i < 3; i++) await new Promise(requestAnimationFrame); };
`;
