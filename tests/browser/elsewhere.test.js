// What is shared, as someone else meets it: on another site, from a file, and without the game.

import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, beforeEach, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { publicAddress } from '../../xtask/publicAddress.js';
import { App } from './support/app.js';
import { inEachBrowser, ROOT, withoutBrowser } from './support/harness.js';
import { startHost } from './support/host.js';
import { filesOf, fileWith } from './support/packings.js';
import { commandLine, CORNER, DEMO } from './support/scenes.js';

const host = await startHost();
after(host.close);

const STAIR = join(DEMO, 'stair.json');
const PUBLIC = 'https://example.org/walkbox/';
/** A note that does not compress, and so makes a long link. */
const LONG_NOTE = Array.from({ length: 600 }, (_, index) => Math.sin(index).toString(36).slice(-6)).join(' ');

const fileUrl = (path) => pathToFileURL(path).href;
const visibleText = (page) => page.evaluate(() => document.body.innerText);

/** The trace of a page's player, and how many colours it shows at tick 40. Art has many more than a bare floor. */
const played = (page) =>
  page.$eval('walkbox-player', async (player) => {
    await customElements.whenDefined('walkbox-player');
    await player.ready;
    player.pause();
    player.seek(40);
    const canvas = player.shadowRoot.querySelector('canvas');
    const pixels = new Uint32Array(
      canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height / 4).data.buffer,
    );
    return { trace: player.trace(), hasArt: new Set(pixels).size > 12 };
  });

withoutBrowser('hosting', () => {
  const skip = spawnSync('actionlint', ['-version']).error && 'actionlint is not installed';
  test('the Pages workflow passes actionlint', { skip }, () => {
    assert.equal(spawnSync('actionlint', [join(ROOT, '.github/workflows/pages.yml')]).status, 0);
  });

  test('a build refuses a public address that is not whole', () => {
    assert.throws(() => publicAddress('example.org'), /not a whole one/);
  });

  test('the command says when a report is too long for a chat, and when it cannot find the player', () => {
    const run = (...words) => spawnSync(join(ROOT, 'target/debug/walkbox'), words, { encoding: 'utf8' });
    const long = fileWith('long.json', { ...CORNER, note: LONG_NOTE });
    assert.match(run('link', long, '--report').stderr, /chat programs may cut it/);
    assert.equal(run('link', fileWith('short.json', CORNER), '--report').stderr, '');
    assert.match(run('page', long, '--player', DEMO).stderr, /needs walkbox-player\.js.*cargo xtask build/);
  });
});

inEachBrowser('elsewhere', ({ url, newPage }) => {
  beforeEach(() => host.files.clear());

  async function sharingStair() {
    const app = await App.at(await newPage(), url(commandLine('link', STAIR, '--game', DEMO)));
    await app.tab('Share');
    return app;
  }

  test('a local address is called one, until the user gives a public one, which is kept', async () => {
    const app = await sharingStair();
    await app.sees(/127\.0\.0\.1, which other people cannot reach/, '.panel');
    assert.match(await app.copy('Copy as bug report'), /works only where this was written/);
    await app.tab('Actors');
    await app.copy('Copy link');
    await app.sees(/copied.*other people cannot reach.*Save as a web page/, '.notice');

    await app.tab('Share');
    await app.enter('Public address', 'not one');
    await app.sees(/is not an address/, '[role=alert]');
    await app.enter('Public address', 'example.org/walkbox');
    await app.reload();
    await app.tab('Share');
    for (const button of ['Copy link', 'Copy as bug report', 'Copy embed code', 'Copy iframe']) {
      const text = await app.copy(button, '.panel');
      assert.ok(text.includes(PUBLIC) && !text.includes('127.0.0.1'), button);
    }
    assert.doesNotMatch(await app.text('.panel, .notice'), /cannot reach/);
  });

  test('a site that was built with a public address uses it', async () => {
    const [{ attrs }] = publicAddress(PUBLIC).transformIndexHtml();
    const page = readFileSync(join(ROOT, 'dist/index.html'), 'utf8');
    host.files.set(
      'index.html',
      page.replace('<head>', `<head><meta name="${attrs.name}" content="${attrs.content}">`),
    );
    const app = await App.at(await newPage(), `${host.url}index.html`);
    assert.ok((await app.copy('Copy link')).startsWith(`${PUBLIC}#w1-`));
  });

  test('a bug report that a chat program would cut says so, and can be saved', async () => {
    const app = await App.at(await newPage(), url(commandLine('link', { ...CORNER, note: LONG_NOTE })));
    await app.tab('Share');
    const report = await app.copy('Copy as bug report');
    await app.sees(/chat programs may cut it/, '.notice');
    assert.equal(`${(await app.save('Save as a file')).bytes}`, report);
  });

  test('a link without its game names it, and is not put beside the rooms of the demo', async () => {
    const scenario = await (await sharingStair()).scenario();
    const game = { name: 'MONKEY2', version: 5, fingerprint: '00000000' };
    const app = await App.at(
      await newPage(),
      url(commandLine('link', { ...scenario, room: 77, game, rooms: [{ ...scenario.rooms[0], room: 77 }] })),
    );
    assert.equal(await app.text('.library h2'), 'MONKEY2');
    assert.equal(await app.page.$('.rooms'), null);
    await app.sees(/Drop MONKEY2 here/, '.caption');
    await app.open(...filesOf('pair'));
    await app.sees(/another game: MONKEY2/, '.notice');
  });

  test("embed code and an iframe play on another site, with the demo's art", async () => {
    const app = await sharingStair();
    const expected = { trace: await app.trace(), hasArt: true };
    host.files.set('blog.html', `<!doctype html>${await app.copy('Copy embed code')}${await app.copy('Copy iframe')}`);
    const page = await newPage();
    await page.goto(`${host.url}blog.html`);
    assert.deepEqual(await played(page), expected);
    assert.doesNotMatch(await visibleText(page), /has not loaded/);
    await page.goto(await page.$eval('iframe', (frame) => frame.src));
    assert.deepEqual(await played(page), expected);
  });

  test('a saved web page plays from a file with no network, and has art only if asked', async () => {
    const app = await sharingStair();
    const trace = await app.trace();
    const plain = await app.save('Save as a web page');
    await app.press('With the game’s art');
    const withArt = await app.save('Save as a web page');
    const page = await newPage();
    const asked = [];
    page.on('request', (request) => asked.push(request.url()));
    for (const [html, hasArt] of [
      [plain.bytes, false],
      [withArt.bytes, true],
      [commandLine('page', STAIR, '--game', DEMO), false],
      [commandLine('page', STAIR, '--game', DEMO, '--art'), true],
    ]) {
      await page.goto(fileUrl(fileWith('walk.html', html)));
      assert.deepEqual(await played(page), { trace, hasArt });
      assert.equal(html.includes('DEMO.001'), hasArt);
    }
    assert.deepEqual(
      asked.filter((address) => !/^(file|data):/.test(address)),
      [],
    );
  });

  test('wherever the script cannot load, a sentence says so', async () => {
    const embedCode = (await (await sharingStair()).copy('Copy embed code')).replaceAll('.js', '-gone.js');
    const [, fromManual] = /```html\n(.*?)```/s.exec(readFileSync(join(ROOT, 'docs/embedding.md'), 'utf8'));
    const page = await newPage();
    for (const path of [
      ...['index.html', 'embed.html', 'guide/index.html'].map((name) => join(ROOT, 'dist', name)),
      fileWith('manual.html', fromManual),
      fileWith('blog.html', embedCode),
    ]) {
      await page.goto(fileUrl(path));
      await page.waitForFunction(() => /has not loaded/.test(document.body.innerText), { polling: 100 });
    }
    // Firefox reports each script or style that it would not load as an error of the page.
    page.errors = page.errors.filter((message) => !/file:|-gone\.js/.test(message));
    await App.at(page, url());
    assert.doesNotMatch(await visibleText(page), /has not loaded/);
  });
});
