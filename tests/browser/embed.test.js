// `<walkbox-player>` on someone else's page: where its scenario comes from, and how it fails.
/* global breaches, player, inside, picture, next, painted */

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, beforeEach, test } from 'node:test';
import { crc32 } from 'node:zlib';
import { inEachBrowser, IS_QUICK_BUILD, ROOT } from './support/harness.js';
import { startHost } from './support/host.js';
import { commandLine, CORNER, DEMO, inline } from './support/scenes.js';

const host = await startHost();
after(host.close);

const STAIR = join(DEMO, 'stair.json');
const errorsOn = (page) =>
  page.$$eval('walkbox-player', (all) => all.map((it) => it.shadowRoot.querySelector('[role=alert]').textContent));

inEachBrowser('the embed', ({ newPage }) => {
  beforeEach(() => {
    host.files.clear();
    host.requests.length = 0;
  });

  test('inline, src, link and property give the trace of the command line, within a strict policy', async () => {
    const page = await newPage();
    host.files.set('corner.json', Buffer.from(`\ufeff${JSON.stringify(CORNER)}`, 'utf16le'));
    await host.show(
      page,
      `${inline(CORNER, 'controls overlays="boxes route"')}
       <walkbox-player src="corner.json"></walkbox-player>
       <walkbox-player link="https://example.org/${commandLine('link', CORNER)}"></walkbox-player>`,
    );
    await page.evaluate((scenario) => {
      const made = Object.assign(document.createElement('walkbox-player'), { scenario });
      return document.body.appendChild(made).ready;
    }, CORNER);
    const traces = await page.$$eval('walkbox-player', (all) => all.map((it) => it.trace()));
    assert.deepEqual(traces, Array(4).fill(commandLine('trace', CORNER)));
    assert.deepEqual(await page.evaluate(() => breaches), []);
    assert.equal(await page.evaluate(() => getComputedStyle(inside('.controls')).height), '44px');
  });

  test('a link shows the same walk with the game and without it, but only the game has art', async () => {
    const page = await newPage();
    const link = commandLine('link', STAIR, '--game', DEMO);
    await host.show(
      page,
      `<walkbox-player link="${link}"></walkbox-player><walkbox-player link="${link}" game="demo/DEMO.001"></walkbox-player>`,
    );
    const [plain, withArt] = await page.evaluate(() =>
      [0, 1].map((index) => {
        player(index).seek(40);
        return {
          trace: player(index).trace(),
          picture: picture(index),
          warning: inside('.warning', index).textContent,
        };
      }),
    );
    assert.equal(plain.trace, commandLine('trace', STAIR, '--game', DEMO));
    assert.equal(withArt.trace, plain.trace);
    assert.notEqual(withArt.picture, plain.picture);
    assert.equal(withArt.warning, '');
  });

  test('a scenario made with another release says so', async () => {
    const page = await newPage();
    await host.show(page, `<walkbox-player link="${commandLine('link', STAIR, '--game', DEMO)}"></walkbox-player>`);
    const warning = await page.evaluate(async () => {
      const text = JSON.stringify(player().scenario).replace(/"[0-9a-f]{8}"/, '"00000000"');
      player().scenario = JSON.parse(text.replace('[20,176]', '[21,176]'));
      player().setAttribute('game', 'demo/DEMO.000 demo/DEMO.001');
      await player().ready;
      return inside('.warning').textContent;
    });
    assert.match(warning, /another release.*box 1/s);
  });

  test('each failure shows its cause in its own element, and the rest play on', async () => {
    const page = await newPage();
    host.files.set('notes.txt', 'not a game');
    await host.show(
      page,
      [
        inline({ ...CORNER, ticks: 100_000 }, 'autoplay'),
        '<walkbox-player src="missing.json"></walkbox-player>',
        inline({ ...CORNER, commands: [{ tick: 0, op: 'dance' }] }),
        `<walkbox-player link="${commandLine('link', CORNER).slice(0, 40)}"></walkbox-player>`,
        inline(CORNER, 'game="notes.txt"'),
        inline(CORNER, 'overlays="boxen"'),
        inline({ ...CORNER, ticks: 4_000_000_000 }),
      ].join(''),
    );
    const causes = [/^$/, /missing\.json.*404/, /dance/, /cut short/, /notes\.txt|no SCUMM game/, /boxen/, /ticks/];
    (await errorsOn(page)).forEach((error, index) => assert.match(error, causes[index]));
    assert.match(await page.evaluate(() => player(2).ready.catch((error) => error.message)), /dance/);
    await page.evaluate(() => next('tick').then(() => {}));

    await page.evaluate(() => (player(1).setAttribute('link', JSON.stringify(player(0).scenario)), player(1).ready));
    assert.equal((await errorsOn(page))[1], '');
  });

  const skip = IS_QUICK_BUILD && 'a quick build has only one wasm';
  test('the boxes embed plays boxes as the full one does, and says which file plays the rest', { skip }, async () => {
    const players = ['stair', 'polygons', 'house'].map(
      (name) =>
        `<walkbox-player src="demo/${name}.json" game="demo/DEMO.001" overlays="boxes route walls"></walkbox-player>`,
    );
    const page = await newPage();
    const stairAt40 = () =>
      page.evaluate(async () => (await painted(), player().seek(40), [player().trace(), picture()]));
    await host.show(page, players[0]);
    const full = await stairAt40();
    host.requests.length = 0;
    await host.show(page, players.join(''), 'walkbox-boxes.js');
    assert.deepEqual(await stairAt40(), full);
    const [, polygons, house] = await errorsOn(page);
    assert.match(polygons, /polygon floor.*Load walkbox-player\.js/);
    assert.match(house, /a house.*Load walkbox-player\.js/);
    assert.deepEqual(
      host.requests.filter((path) => path.startsWith('walkbox-')),
      ['walkbox-boxes.js', 'walkbox-boxes.wasm'],
    );
  });

  test('a wasm that does not load is named by its address, with the cause', async () => {
    const page = await newPage();
    for (const [file, contents, cause] of [
      ['walkbox-player.wasm', null, /404/],
      ['walkbox-player.wasm', '<!doctype html>', /perhaps a web page/],
      ['policy', "script-src 'self'", /'wasm-unsafe-eval'/],
      ['policy', "connect-src 'none'", /connect-src/],
    ]) {
      host.files.clear();
      host.files.set(file, contents);
      await host.show(page, inline(CORNER));
      const [error] = await errorsOn(page);
      assert.ok(error.includes(`${host.url}walkbox-player.wasm`), error);
      assert.match(error, cause);
      // Firefox reports what a policy blocks as an error of the page.
      page.errors = page.errors.filter((message) => !message.includes('Content-Security-Policy'));
    }
  });

  test('a trap in the wasm stops one player, and the others carry on where they were', async () => {
    const page = await newPage();
    await host.show(
      page,
      `${inline(CORNER)}<walkbox-player src="demo/stair.json" game="demo/DEMO.001"></walkbox-player>`,
    );
    const seen = await page.evaluate(async () => {
      await painted();
      player(1).seek(30);
      const before = picture(1);
      // The wasm reads this with no catch, so the error leaves it in mid-call, as a trap does.
      const getter = Object.getOwnPropertyDescriptor(CanvasRenderingContext2D.prototype, 'canvas');
      const trap = () => {
        throw new WebAssembly.RuntimeError('unreachable');
      };
      Object.defineProperty(CanvasRenderingContext2D.prototype, 'canvas', { get: trap });
      player(0).seek(5);
      Object.defineProperty(CanvasRenderingContext2D.prototype, 'canvas', getter);
      const errors = [0, 1].map((index) => inside('[role=alert]', index).textContent);
      player(1).seek(30);
      player(0).seek(6);
      const hasRecovered = inside('[role=alert]').hidden;
      return { errors, isSame: picture(1) === before, hasRecovered, trace: player(0).trace() };
    });
    assert.deepEqual(seen, {
      errors: ['Walkbox hit a bug of its own: unreachable', ''],
      isSame: true,
      hasRecovered: true,
      trace: commandLine('trace', CORNER),
    });
  });

  test('fifty players share one wasm, one game and one loop, and those out of view are idle', async () => {
    const page = await newPage();
    await host.show(
      page,
      '<walkbox-player autoplay loop src="demo/stair.json" game="demo/DEMO.001"></walkbox-player>'.repeat(50),
    );
    const seen = await page.evaluate(async () => {
      const request = window.requestAnimationFrame;
      let [waiting, most] = [0, 0];
      window.requestAnimationFrame = (callback) => {
        most = Math.max(most, ++waiting);
        return request((now) => (waiting--, callback(now)));
      };
      while (player(0).tick < 5) await next('tick', 0);
      const [first, last] = [player(0).tick, player(49).tick];
      player(49).scrollIntoView();
      await next('tick', 49);
      const left = player(0).tick;
      await next('tick', 49);
      return { most, hasRun: first >= 5, last, hasStopped: player(0).tick === left };
    });
    assert.deepEqual(seen, { most: 1, hasRun: true, last: 0, hasStopped: true });
    const count = (path) => host.requests.filter((it) => it === path).length;
    assert.deepEqual([count('walkbox-player.wasm'), count('demo/DEMO.001')], [1, 1]);
  });

  test('every kept link gives the trace that it always has', async () => {
    const page = await newPage();
    const rows = readFileSync(join(ROOT, 'tests/links.tsv'), 'utf8').trim().split('\n').slice(1);
    const kept = rows.map((row) => row.split('\t'));
    await host.show(page, kept.map(([, , link]) => `<walkbox-player link="${link}"></walkbox-player>`).join(''));
    const traces = await page.$$eval('walkbox-player', (all) => all.map((it) => it.trace()));
    assert.deepEqual(
      traces.map((trace) => crc32(trace)),
      kept.map(([, checksum]) => parseInt(checksum, 16)),
    );
  });

  test('a player still draws after another has made the memory grow', async () => {
    const page = await newPage();
    await host.show(page, inline(CORNER) + inline({ ...CORNER, ticks: 500_000 }));
    const isSame = await page.evaluate(async () => {
      await painted();
      const at = (tick) => (player().seek(tick), picture());
      const before = at(20);
      return player(1).trace().length > 10_000_000 && at(0) !== before && at(20) === before;
    });
    assert.ok(isSame);
  });

  test('a player that is moved, even to another document, keeps its tick and its style', async () => {
    const page = await newPage();
    host.files.set('other.html', '<!doctype html><title>Other</title>');
    await host.show(page, `${inline(CORNER, 'controls')}<iframe src="other.html"></iframe>`);
    const seen = await page.evaluate(() => {
      const moved = player();
      moved.seek(12);
      return [document, frames[0].document].map(({ body, defaultView }) => {
        body.append(moved);
        return [moved.tick, defaultView.getComputedStyle(moved).display];
      });
    });
    assert.deepEqual(seen, Array(2).fill([12, 'flex']));
  });

  test('markup in a note stays text', async () => {
    const page = await newPage();
    const note = '</script><img src=x onerror=alert(1)> <b>bold</b>';
    await host.show(
      page,
      `<walkbox-player controls link="${commandLine('link', { ...CORNER, note })}"></walkbox-player>`,
    );
    assert.deepEqual(await page.evaluate(() => [inside('.note').textContent, inside('img, b')]), [note, null]);
  });

  test('the iframe page opens a link at its tick, follows a new one, and asks only its own site', async () => {
    const page = await newPage();
    const asked = [];
    page.on('request', (request) => asked.push(request.url()));
    const link = (tick) =>
      commandLine('link', { ...CORNER, view: { tick, overlays: ['boxes', 'of-a-later-version'] } });
    await page.goto(`${host.url}embed.html?controls${link(17).trim()}.`);
    const player = await page.$('walkbox-player');
    assert.equal(await player.evaluate((it) => it.ready.then(() => it.tick)), 17);
    assert.ok(await player.evaluate(() => document.documentElement.scrollHeight <= innerHeight));
    await page.evaluate((hash) => (location.hash = hash), link(30));
    await page.waitForFunction((it) => it.tick === 30, {}, player);
    assert.deepEqual(
      asked.filter((url) => !url.startsWith(host.url) && !url.startsWith('data:')),
      [],
    );
  });
});
