// The static server gives out its own folder, and nothing beside it.

import assert from 'node:assert/strict';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { serve } from '../../www/serve/server.js';

const parent = mkdtempSync(join(tmpdir(), 'walkbox-server-'));
const files = ['site/index.html', 'site/core.wasm', 'site-next-door/outside.txt', 'outside.txt'];
for (const file of files) {
  mkdirSync(join(parent, file, '..'), { recursive: true });
  writeFileSync(join(parent, file), file);
}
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
  for (const path of ['/../outside.txt', '/%2e%2e/outside.txt', '/../site-next-door/outside.txt', '/%', '/%00']) {
    assert.equal((await request(path)).statusCode, 404, path);
  }
});
