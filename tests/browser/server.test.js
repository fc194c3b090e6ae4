// The static server gives out its own folder, and nothing beside it.

import assert from 'node:assert/strict';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { serve } from '../../www/serve/server.js';
import { withoutBrowser } from './support/harness.js';

withoutBrowser('the server', async () => {
  const parent = mkdtempSync(join(tmpdir(), 'walkbox-server-'));
  const files = [
    'site/index.html',
    'site/core.wasm',
    'site/walkbox-player.js',
    'site/walkbox-headless.wasm',
    'site/demo/DEMO.001',
    'site/guide/index.html',
    'site-next-door/outside.txt',
    'outside.txt',
  ];
  for (const file of files) {
    mkdirSync(join(parent, file, '..'), { recursive: true });
    writeFileSync(join(parent, file), file);
  }
  symlinkSync(join(parent, 'outside.txt'), join(parent, 'site/shortcut.txt'));
  const server = await serve(join(parent, 'site'));
  after(() => {
    server.close();
    rmSync(parent, { recursive: true });
  });

  /** Sends the path as written; `fetch` would tidy the dots away first. */
  async function request(path) {
    const [response] = await once(get(server.url, { path }), 'response');
    return response.resume();
  }

  test('it listens on loopback and names the type of wasm', async () => {
    assert.equal(new URL(server.url).hostname, '127.0.0.1');
    assert.equal(await (await fetch(server.url)).text(), 'site/index.html');
    assert.equal((await request('/core.wasm')).headers['content-type'], 'application/wasm');
  });

  test('a path out of the folder, or a broken one, is not found', async () => {
    const outside = ['/../outside.txt', '/%2e%2e/outside.txt', '/../site-next-door/outside.txt', '/shortcut.txt'];
    for (const path of [...outside, '/%', '/%00']) {
      assert.equal((await request(path)).statusCode, 404, path);
    }
  });

  test('other sites may read the embeds and the demo, and nothing else', async () => {
    const isOpen = async (path) => (await request(path)).headers['access-control-allow-origin'] === '*';
    for (const path of ['/walkbox-player.js', '/demo/DEMO.001']) assert.ok(await isOpen(path), path);
    for (const path of [
      '/',
      '/core.wasm',
      '/walkbox-headless.wasm',
      '/demo/../core.wasm',
      '/demo/%2e%2e%2fcore.wasm',
    ]) {
      assert.ok(!(await isOpen(path)), path);
    }
  });

  test("a folder's address gains its slash", async () => {
    const response = await fetch(`${server.url}guide`);
    assert.deepEqual([response.url, await response.text()], [`${server.url}guide/`, 'site/guide/index.html']);
  });

  test('an odd request does not stop it', async () => {
    assert.equal((await fetch(server.url, { method: 'PUT' })).status, 405);
    assert.equal(await (await fetch(server.url, { headers: { range: 'bytes=5-2' } })).text(), 'site/index.html');
  });
});
