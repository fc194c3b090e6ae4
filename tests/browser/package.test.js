// The npm package, installed from its tarball in an empty folder, and the examples of docs/embedding.md.

import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { promisify } from 'node:util';
import esbuild from 'esbuild';
import * as vite from 'vite';
import webpack from 'webpack';
import { inEachBrowser, IS_QUICK_BUILD, ROOT, withoutBrowser } from './support/harness.js';
import { startHost } from './support/host.js';
import { commandLine, CORNER, DEMO, inline } from './support/scenes.js';

const [source, user] = ['source', 'user'].map((name) => mkdtempSync(join(tmpdir(), `walkbox-${name}-`)));
const host = await startHost();
after(() => {
  host.close();
  for (const folder of [source, user]) rmSync(folder, { recursive: true });
});

const run = (cwd, program, ...words) => execFileSync(program, words, { cwd, encoding: 'utf8', stdio: 'pipe' });
const write = (name, text) => writeFileSync(join(user, name), text);
const examples = (language) =>
  [...readFileSync(join(ROOT, 'docs/embedding.md'), 'utf8').matchAll(/```(\w+)\n(.*?)```/gs)]
    .filter((match) => match[1] === language)
    .map((match) => match[2]);

// Packing the checkout itself would build it again, under the other tests, so the script that does that is left out.
const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json')));
for (const path of ['dist', 'www']) cpSync(join(ROOT, path), join(source, path), { recursive: true });
writeFileSync(
  join(source, 'package.json'),
  JSON.stringify({ ...manifest, scripts: { ...manifest.scripts, prepack: undefined } }),
);
const tarball = join(source, run(source, 'npm', 'pack', '--silent').trim());
write('package.json', '{"type": "module"}');
run(user, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', tarball);

write('index.html', `<script type="module" src="main.js"></script>${inline(CORNER)}`);
write('main.js', "import 'walkbox';");

const viteSettings = { root: user, configFile: false, logLevel: 'error' };
const bundleWithWebpack = (mode) => async (path) => {
  const stats = await promisify(webpack)({
    mode,
    context: user,
    entry: './main.js',
    output: { path },
    optimization: { minimize: false },
  });
  assert.deepEqual(stats.toJson().errors, []);
};
/** Each writes a bundle to a folder, and copies so many wasm files there. */
const BUNDLERS = [
  ['vite', (outDir) => vite.build({ ...viteSettings, base: './', build: { outDir } }), 1],
  ['webpack', bundleWithWebpack('production'), 1],
  ['webpack-dev', bundleWithWebpack('development'), 0],
  [
    'esbuild',
    (outdir) => esbuild.build({ entryPoints: [join(user, 'main.js')], bundle: true, format: 'esm', outdir }),
    0,
  ],
];

withoutBrowser('the package in Node', () => {
  test('it has no script that npm would run, or warn of, on installing', () => {
    const { scripts } = JSON.parse(readFileSync(join(user, 'node_modules/walkbox/package.json')));
    assert.deepEqual(
      Object.keys(scripts).filter((name) => /^((pre|post)?install|prepare)$/.test(name)),
      [],
    );
  });

  test('walkbox-serve serves the app', async (context) => {
    const server = spawn(join(user, 'node_modules/.bin/walkbox-serve'), ['--port', '0']);
    context.after(() => server.kill());
    const [url] = /http:\/\/127\.0\.0\.1:\d+\//.exec(await once(server.stdout, 'data'));
    assert.match(await (await fetch(url)).text(), /<title>Walkbox/);
    assert.equal((await fetch(`${url}package.json`)).status, 404);
  });

  test('Node traces a file, an object and a link, and can import the element', () => {
    write('example.js', examples('js')[1]);
    assert.equal(
      run(user, 'node', 'example.js'),
      `${commandLine('trace', join(DEMO, 'stair.json'), '--game', DEMO)}\n`,
    );
    write(
      'others.js',
      `import 'walkbox';
     import { trace } from 'walkbox/headless';
     const sources = [${JSON.stringify(CORNER)}, ${JSON.stringify(commandLine('link', CORNER))}, '{"walkbox": 1, "tocks": 1}', '<svg><circle r="9"/></svg>'];
     console.log(JSON.stringify(await Promise.all(sources.map((it) => trace(it).catch((error) => error.message)))));`,
    );
    const [fromObject, fromLink, refusal, fromSvg] = JSON.parse(run(user, 'node', 'others.js'));
    assert.deepEqual([fromObject, fromLink], Array(2).fill(commandLine('trace', CORNER)));
    assert.match(refusal, /tocks/);
    assert.match(fromSvg, /^tick\t/);
  });

  const skip = IS_QUICK_BUILD && 'a quick build has no types';
  test('its types stand alone, and catch a mistake', { skip }, () => {
    write(
      'typed.ts',
      `import type { Actor, Scenario } from 'walkbox';
     import { trace } from 'walkbox/headless';
     const scenario: Scenario = { walkbox: 1, ticks: 1 };
     const player = document.createElement('walkbox-player');
     player.addEventListener('walk', (event) => event.detail.op.length);
     export const same: boolean = player.trace() === (await trace(scenario));
     export const actor: Actor = { id: 1, x: 0, y: 0, scale: 255, facing: 'S', moving: false };
     // @ts-expect-error a tick is a number
     player.seek('3');`,
    );
    const flags = ['--noEmit', '--strict', '--target', 'es2022', '--module', 'nodenext'];
    assert.equal(run(user, join(ROOT, 'node_modules/.bin/tsc'), ...flags, 'typed.ts'), '');
  });
});

inEachBrowser(
  'the package',
  ({ url, newPage }) => {
    async function assertPlays(address) {
      const page = await newPage();
      await page.goto(address);
      const trace = await page.$eval('walkbox-player', (player) => player.ready.then(() => player.trace()));
      assert.equal(trace, commandLine('trace', CORNER));
    }

    for (const [name, bundle, wasmFiles] of BUNDLERS) {
      test(`the element works through ${name}, which copies no more than it needs`, async () => {
        const folder = join(user, `out-${name}`);
        await bundle(folder);
        if (name !== 'vite') cpSync(join(user, 'index.html'), join(folder, 'index.html'));
        const files = readdirSync(folder, { recursive: true }).filter((file) => file.includes('.'));
        assert.equal(files.length, 2 + wasmFiles, `${files}`);
        await assertPlays(url(`out-${name}/`));
      });
    }

    test("the element works through Vite's dev server", async (context) => {
      // A build in this process leaves this set to `production`.
      process.env.NODE_ENV = 'development';
      const server = await vite.createServer({
        ...viteSettings,
        server: { host: '127.0.0.1', port: 0, watch: null },
        optimizeDeps: { entries: 'index.html' },
      });
      context.after(() => (delete process.env.NODE_ENV, server.close()));
      await server.listen();
      await assertPlays(server.resolvedUrls.local[0]);
    });

    test("the manual's markup and script run", async () => {
      const page = await newPage();
      const [bare, withGame, playable, iframe] = examples('html');
      const isReady = (player) => player.ready.then(() => player.ticks > 1);
      await host.show(page, withGame + iframe);
      const frame = await (await page.$('iframe')).contentFrame();
      for (const place of [page, frame]) assert.ok(await place.$eval('walkbox-player', isReady));

      await host.show(page, playable, 'walkbox-game.js');
      assert.ok(await page.$eval('walkbox-player', (player) => player.ready.then(() => 'play' in player.scenario)));

      host.files.set('example.js', examples('js')[0]);
      const arrival = new Promise((done) => page.on('console', (line) => line.text() === 'arrived' && done()));
      await host.show(page, `${bare.replace(' loop', '')}<script type="module" src="example.js"></script>`);
      await arrival;
    });
  },
  user,
);
