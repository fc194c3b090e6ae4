// `walkbox-game.js` on someone else's site, and its saves.
/* global breaches, player, inside, picture, painted */

import assert from 'node:assert/strict';
import { after, beforeEach, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import axe from 'axe-core';
import { IN_HARBOUR, Playing, QUAY, WALKTHROUGH } from './support/game.js';
import { inEachBrowser, PHONE } from './support/harness.js';
import { startHost } from './support/host.js';
import { fileWith } from './support/packings.js';
import { commandLine, CORNER, DEMO, inline } from './support/scenes.js';

const host = await startHost();
after(host.close);

const GAME = 'game="demo/DEMO.001"';
const ONE_TAG = `<walkbox-player ${GAME}></walkbox-player>`;
const TIMER_NEXT = 19;
const WINDOW = { width: 800, height: 720 };

async function show(page, body = inline(IN_HARBOUR, GAME)) {
  await host.show(page, body, 'walkbox-game.js');
  return new Playing(page);
}

inEachBrowser('the game embed', ({ url, newPage }) => {
  beforeEach(() => host.files.clear());

  test('one tag plays a game under a strict policy, and the next visit goes on from there', async () => {
    const game = await show(await newPage(WINDOW), ONE_TAG);
    await game.pressInside('Play');
    await game.reaches(6);
    const { tick } = await game.recorded(() => game.clickAt(160, 100));
    await game.reaches(tick + 3);
    await game.recorded(() => game.pressInside('Skip cutscene'));
    await game.pressInside('Fast-forward');
    await game.reaches(tick + 30);
    const heroine = await game.walk(...QUAY);
    await game.pressInside('Saves');
    assert.deepEqual(await game.savesListed(1), ['Automatic save']);
    const colours = () =>
      new Set(inside('.saves-list canvas').getContext('2d').getImageData(0, 0, 160, 100).data).size > 50;
    await game.until(colours);
    assert.deepEqual(await game.page.evaluate(() => breaches), []);

    await show(game.page, ONE_TAG);
    await game.pressInside('Continue');
    assert.deepEqual(await game.actor(), heroine);
    await game.walk(200, 170);
    await game.pause();
    await game.until(async () => {
      const base = await new Promise(
        (done) => (indexedDB.open('walkbox-saves').onsuccess = (it) => done(it.target.result)),
      );
      const count = base.transaction('saves').objectStore('saves').count();
      return new Promise((done) => (count.onsuccess = () => done(count.result === 1)));
    });
  });

  /** Plays from a tick for three seconds of frames that are given out by hand. Returns how many pictures each tick showed. */
  async function picturesByTick(page, scenario, tick) {
    await show(page, inline({ ...scenario, view: { tick } }, GAME));
    return page.evaluate(async () => {
      await painted();
      let next;
      window.requestAnimationFrame = (callback) => (next = callback);
      player().play();
      const pictures = new Map();
      for (let ms = 0; ms <= 3040; ms += 40) {
        next(ms);
        pictures.set(player().tick, (pictures.get(player().tick) ?? new Set()).add(picture()));
      }
      return [...pictures.values()].map(({ size }) => size);
    });
  }

  test('a tick lasts as long as the game says, and transitions and shake move between ticks', async () => {
    const page = await newPage({ width: 320, height: 400 });
    assert.deepEqual(await picturesByTick(page, IN_HARBOUR, 340), Array(31).fill(1));
    const slow = { tick: 340, op: 'variable', variable: TIMER_NEXT, value: 60 };
    const slowly = { ...IN_HARBOUR, commands: [...IN_HARBOUR.commands, slow] };
    assert.deepEqual(await picturesByTick(page, slowly, 340), [1, 1, 1, 1]);
    const [, throughTheDoor] = await picturesByTick(page, WALKTHROUGH, 777);
    assert.ok(throughTheDoor > 5, `${throughTheDoor} pictures`);
    const [, ...thud] = await picturesByTick(page, WALKTHROUGH, 1092);
    assert.ok(
      thud.slice(0, 3).every((count) => count > 1),
      `${thud}`,
    );
  });

  test('pixels can be tall, and the game can fill the screen', async () => {
    const game = await show(await newPage(WINDOW));
    await game.pressInside('4:3');
    await game.until(() => Math.abs(inside('canvas').clientWidth / inside('canvas').clientHeight - 4 / 3) < 0.01);
    const click = await game.recorded(() => game.clickAt(...QUAY));
    assert.deepEqual([click.x, click.y], QUAY);
    await game.pressInside('Full screen');
    await game.until(() => player().matches(':fullscreen, [popover]'));
  });

  test('a save is named, deleted and brought back, and goes to a file and back', async () => {
    const game = await show(await newPage(PHONE));
    const start = await game.actor();
    await game.pressInside('Saves');
    await game.saveAs('<b>Quay</b>');
    assert.deepEqual(await game.savesListed(1), ['<b>Quay</b>']);
    await game.page.evaluate(axe.source);
    const { violations } = await game.page.evaluate(() => window.axe.run(inside('dialog')));
    assert.deepEqual(violations, []);
    const file = fileWith('save.json', await game.fileFrom('File of <b>Quay</b>'));
    await game.pressInside('Delete <b>Quay</b>');
    await game.savesListed(0);
    await game.pressInside('Undo');
    await game.savesListed(1);
    await game.pressInside('Close');

    assert.notDeepEqual(await game.walk(...QUAY), start);
    await game.pressInside('Saves');
    await game.loadFile(file);
    await game.isPaused(false);
    assert.deepEqual(await game.actor(), start);
    assert.match(commandLine('trace', file, '--game', DEMO), new RegExp(`^0\\t1\\t${start.x}\\t${start.y}\\t`, 'm'));
  });

  test('a file that is no good save is refused, and the game stays as it was', async () => {
    const game = await show(await newPage(WINDOW));
    await game.pressInside('Saves');
    const save = JSON.parse(await game.fileFrom('Save as a file'));
    const otherRelease = { ...save.game, fingerprint: '00000000' };
    for (const [contents, cause] of [
      [CORNER, /no save or play/],
      [{ ...save, play: { save: save.play.save.slice(0, 500) } }, /damaged or cut short/],
      [{ ...save, play: { save: 's9-AAAA' } }, /format 9/],
      [{ ...save, game: otherRelease }, /00000000/],
      [{ ...IN_HARBOUR, game: otherRelease }, /another release.*Load it anyway/],
    ]) {
      await game.loadFile(fileWith('save.json', contents));
      await game.seesInside(cause, '.outcome.problem');
      assert.equal(await game.tick(), 340);
    }
  });

  test('a full store says so, and offers a file', async () => {
    const game = await show(await newPage(WINDOW));
    await game.page.evaluate(() => {
      IDBObjectStore.prototype.put = () => {
        throw new DOMException('No room', 'QuotaExceededError');
      };
    });
    await game.walk(...QUAY);
    await game.seesInside(/No automatic save/, '.banner.warning');
    const automatic = await game.fileFrom('Save as a file');
    await game.pressInside('Saves');
    await game.saveAs('Quay');
    await game.seesInside(/Not saved.*full/, '.outcome');
    assert.equal(await game.fileFrom('Keep it as a file'), automatic);
    assert.match(JSON.parse(automatic).play.save, /^s1-/);
  });

  test('two tabs keep their saves apart', async () => {
    const first = await show(await newPage(WINDOW));
    const places = [];
    const playIn = async (game, x) => {
      await game.page.bringToFront();
      places.push((await game.walk(x, 175)).x);
      await game.pressInside('Saves');
      await game.saveAs('Mine');
      await game.seesInside(/Saved/, '.outcome');
    };
    await playIn(first, 230);
    const second = await show(await first.page.browserContext().newPage());
    await playIn(second, 200);
    assert.deepEqual(await second.savesListed(4), ['Mine', 'Automatic save', 'Mine', 'Automatic save']);
    assert.notEqual(places[0], places[1]);
    await (await second.page.$('walkbox-player >>> .saves-list li:last-child button')).click();
    await second.isPaused(false);
    assert.equal((await second.actor()).x, places[0]);
  });

  test('a click in the past offers to undo', async () => {
    const later = { tick: 400, op: 'click', x: 10, y: 170 };
    const commands = [...IN_HARBOUR.commands, later];
    const game = await show(await newPage(WINDOW), inline({ ...IN_HARBOUR, ticks: 500, commands }, GAME));
    const click = await game.recorded(() => game.clickAt(...QUAY));
    assert.deepEqual(await game.input(), [commands[0], click]);
    await game.pressInside('Undo');
    assert.deepEqual([await game.input(), await game.tick()], [commands, 340]);
  });

  test("a play's embed code, iframe and web page can each be played elsewhere", async () => {
    const app = await Playing.at(await newPage(), url(commandLine('link', IN_HARBOUR, '--game', DEMO)));
    await app.tab('Share');
    host.files.set('blog.html', `<!doctype html>${await app.copy('Copy embed code')}`);
    const [, frame] = /src="(.*?)"/.exec(await app.copy('Copy iframe'));
    await app.press('Save as a web page');
    await app.sees(/runs only with its game/, '.notice');
    await app.press('With the whole game');
    const pages = [
      (await app.save('Save as a web page')).bytes,
      commandLine('page', IN_HARBOUR, '--game', DEMO, '--art'),
    ];
    assert.throws(() => commandLine('page', IN_HARBOUR, '--game', DEMO), /Give --art/);

    const page = await newPage(WINDOW);
    const files = pages.map((html) => pathToFileURL(fileWith('play.html', html)).href);
    for (const address of [`${host.url}blog.html`, frame.replaceAll('&amp;', '&'), ...files]) {
      await page.goto(address);
      await page.evaluate(() => customElements.whenDefined('walkbox-player').then(() => {}));
      const game = await new Playing(page).ready();
      assert.ok((await game.tick()) >= 340, address);
      assert.equal((await game.recorded(() => game.clickAt(...QUAY))).op, 'click');
    }
  });
});
