// Playing a game in the app: input, time, going back, halts, and sending a play to someone else.

import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { test } from 'node:test';
import { IN_HARBOUR, lastValue, Playing, QUAY, WALKTHROUGH } from './support/game.js';
import { inEachBrowser, PHONE, ROOT } from './support/harness.js';
import { filesOf, fileWith, folderOf } from './support/packings.js';
import { commandLine, DEMO } from './support/scenes.js';

const WON = 130;

const linkTo = (scenario, game = DEMO) => commandLine('link', scenario, '--game', game).trim();

/** For each of `ticks`, the walkthrough's screen as the command line draws it, in the form of `App.picture`. */
function nativeScreens(ticks) {
  const [pixels, palette] = [64_000, 768];
  const words = ['render', fileWith('play.json', WALKTHROUGH), '--game', DEMO, '--raw', '--palette'];
  const all = execFileSync(join(ROOT, 'target/debug/walkbox'), words, { maxBuffer: Infinity });
  return ticks.map((tick) => {
    const frame = all.subarray(tick * (pixels + palette));
    const colour = (index) => frame.toString('hex', pixels + 3 * index, pixels + 3 * index + 3);
    return [tick, Array.from(frame.subarray(0, pixels), colour).join('')];
  });
}

inEachBrowser('playing', ({ name, url, newPage }) => {
  const open = async (scenario, viewport) => Playing.at(await newPage(viewport), url(linkTo(scenario)));

  test('the demo is won by real clicks, with a save, a reload and a rewind on the way', async () => {
    const app = await Playing.at(await newPage(), url());
    const hurry = async () => {
      await app.choose('Playback speed', 8);
      await app.press('Fast-forward');
    };
    /** Each click waits for as long after the one before as it does in the walkthrough. */
    const playOn = async (from, to) => {
      for (const [index, { tick, x, y }] of [...WALKTHROUGH.commands.entries()].slice(from, to)) {
        const click = await app.recorded(() => app.clickAt(x, y));
        await app.reaches(click.tick + (WALKTHROUGH.commands[index + 1]?.tick ?? WALKTHROUGH.ticks) - tick);
      }
    };
    await app.press({ start: 'Play the demo' });
    await hurry();
    await app.reaches(WALKTHROUGH.commands[0].tick);
    await playOn(0, 14);

    await app.press('Saves');
    await app.saveAs('Half way');
    await app.seesInside(/Saved/, '.outcome');
    const [tick, actors] = [await app.tick(), await app.actors()];
    await app.stored('stage', `"tick":${tick},"overlays"`);
    await app.reload();
    assert.deepEqual([await app.tick(), await app.actors()], [tick, actors]);

    await app.press('Play the game');
    await app.pressInside('New game');
    await app.press('Saves');
    await app.pressInside('Load Half way');
    await app.isPaused(false);
    assert.deepEqual(await app.actors(), actors);
    await hurry();
    await playOn(14, 20);

    await app.pause();
    const [before, input] = [await app.tick(), await app.input()];
    await app.press('Go back');
    assert.equal(await app.tick(), before - 100);
    await app.press('Play', '.timeline');
    await app.reaches(before);
    assert.deepEqual(await app.input(), input);
    await playOn(20);
    await app.pause();
    assert.equal(lastValue(await app.scenario(), WON), 1);
  });

  test('the wasm and the command line give one trace, and the same screens', async () => {
    const app = await open(WALKTHROUGH);
    assert.equal(await app.trace(), commandLine('trace', WALKTHROUGH, '--game', DEMO));
    await app.press('Hide the panels');
    await app.page.$$eval('.layers [aria-pressed=true]', (chips) => chips.forEach((chip) => chip.click()));
    for (const [tick, screen] of nativeScreens([2270, 5, 800, 1400])) {
      await app.seek(tick);
      assert.ok((await app.picture()) === screen, `tick ${tick}`);
    }
  });

  test('a click in the past starts a new future, which can be undone', async () => {
    const app = await open({ ...WALKTHROUGH, view: { tick: 340 } });
    const old = await app.input();
    await app.hover(100, 100);
    await app.press('Play', '.timeline');
    await app.hover(200, 150);
    await app.reaches(343);
    await app.seek(340);
    assert.equal((await app.scenario()).commands.length, old.length, 'only a click or a key changes the past');

    const click = await app.recorded(() => app.clickAt(...QUAY));
    assert.deepEqual(await app.input(), [old[0], click]);
    await app.press('Undo', '.notice');
    assert.deepEqual([await app.input(), await app.tick(), await app.paused()], [old, 340, true]);
    await app.press('Redo');
    assert.deepEqual(await app.input(), [old[0], click]);
  });

  test('a running game has the plain keys, and a paused one leaves them to the app', async () => {
    const app = await open(IN_HARBOUR);
    const { keyboard, mouse } = app.page;
    const right = await app.recorded(async () => mouse.click(...(await app.spot(...QUAY)), { button: 'right' }));
    assert.deepEqual([right.button, right.x, right.y], ['right', ...QUAY]);
    for (const key of ['.', ',', 'z', 'Escape']) {
      assert.equal((await app.recorded(() => keyboard.press(key))).key, key);
    }
    await app.press('Boxes', '.layers');
    assert.equal((await app.recorded(() => keyboard.press('.'))).key, '.');
    await (await app.control('Search rooms')).type('st.');
    assert.equal(await app.paused(), false);

    await app.page.$eval('walkbox-player >>> canvas', (canvas) => canvas.focus());
    await keyboard.press('[');
    const [tick, input] = [await app.tick(), await app.input()];
    assert.deepEqual([await app.paused(), input.length], [true, 7]);
    await keyboard.press('.');
    await keyboard.press('.');
    await keyboard.press(',');
    assert.deepEqual([await app.tick(), await app.input()], [tick + 1, input]);
    await keyboard.press(' ');
    assert.equal(await app.paused(), false);
  });

  test('a finger clicks, right-clicks and skips, and everything fits a phone', async () => {
    const app = await open(IN_HARBOUR, PHONE);
    const { touchscreen } = app.page;
    const tap = async () => touchscreen.tap(...(await app.spot(...QUAY)));
    assert.equal((await app.recorded(tap)).button, undefined);
    const held = await app.recorded(async () => touchscreen.touchStart(...(await app.spot(...QUAY))));
    await touchscreen.touchEnd();
    assert.equal(held.button, 'right');
    // Firefox's emulated touch leaves the pointer a fine one, for which the button is hidden.
    if (name === 'firefox') await app.page.$eval('[data-action=rightClick]', (button) => button.click());
    else await app.press('Right click');
    assert.equal((await app.recorded(tap)).button, 'right');
    assert.equal((await app.recorded(tap)).button, undefined);
    assert.equal((await app.recorded(() => app.press('Skip line'))).key, '.');
    assert.equal((await app.recorded(() => app.press('Skip cutscene'))).key, 'Escape');
    await app.press('Keys');
    assert.equal((await app.recorded(() => app.pressInside('F1'))).key, 'F1');
    assert.equal((await app.input()).length, 8);
    assert.ok((await app.page.evaluate(() => document.documentElement.scrollWidth)) <= PHONE.width);
  });

  test('a halt names its cause and its script, and offers to go back', async () => {
    // Variable 33 names the script that carries out a sentence, and there is no script 199.
    const breakInput = { tick: 300, op: 'variable', variable: 33, value: 199 };
    const app = await open({ ...IN_HARBOUR, commands: [...IN_HARBOUR.commands, breakInput] });
    await app.clickAt(102, 120);
    await app.seesInside(/cannot go on.*script 199/, '.banner.halt');
    const halted = await app.tick();
    assert.equal(await app.paused(), true);
    await app.pressInside('Go back');
    assert.equal(await app.tick(), halted - 100);
    assert.equal(await app.page.$('walkbox-player >>> .banner.halt:not([hidden])'), null);
  });

  test("a script's message waits for the player, and a game that quits can be played again", async () => {
    const app = await Playing.at(await newPage(), url());
    await app.open(...filesOf('quits'));
    await app.press('Play the game');
    await app.seesInside(/<b>Goodbye<\/b>/, '.banner.message');
    assert.equal(await app.paused(), true);
    const asked = await app.tick();
    await app.pressInside('OK');
    await app.seesInside(/The game has ended/, '.banner.message');
    assert.ok((await app.tick()) > asked);
    await app.pressInside('Play again');
    await app.seesInside(/Goodbye/, '.banner.message');
    assert.equal(await app.tick(), asked);
  });

  test('on a phone, the buttons under the timeline stay on one row however long the play', async () => {
    for (const ticks of [1000, 10_000, 2_000_000]) {
      const app = await open({ ...IN_HARBOUR, ticks }, PHONE);
      const middles = await app.page.$$eval('.timeline .transport', (groups) =>
        groups.map((group) => group.getBoundingClientRect()).map(({ top, bottom }) => Math.round((top + bottom) / 2)),
      );
      assert.deepEqual(middles, [middles[0], middles[0]], `${ticks} ticks`);
    }
  });

  test('a long play is replayed in slices', async () => {
    const app = await Playing.at(await newPage(), url());
    await app.player((player) => {
      window.shown = new Set();
      player.addEventListener('tick', () => window.shown.add(player.tick));
    });
    await app.open(fileWith('long.json', { ...IN_HARBOUR, ticks: 2_000_000, view: { tick: 30_000 } }));
    assert.equal(await app.tick(), 30_000);
    assert.ok(await app.page.evaluate(() => [...window.shown].some((tick) => tick > 1000 && tick < 30_000)));
    await app.enter('Tick', 1_999_999);
    await app.press('Cancel');
    assert.ok((await app.tick()) < 1_999_999);
  });

  test("a play's link holds its input, and waits for its game", async () => {
    const mine = await Playing.at(await newPage(), url());
    await mine.open(...filesOf('low-rooms'));
    await mine.press('Play the game');
    await mine.reaches(6);
    const { tick } = await mine.recorded(() => mine.clickAt(160, 100));
    await mine.reaches(tick + 5);
    const link = await mine.copy('Copy link');
    await mine.tab('Share');
    assert.match(await mine.copy('Copy as bug report'), /takes the game.*\ntick\tactor/s);
    assert.match(await mine.copy('Copy embed code'), /walkbox-game\.js.*game="\w+\.000 \w+\.001"/s);
    assert.equal(await mine.trace(), commandLine('trace', link, '--game', folderOf('low-rooms')));

    const theirs = await Playing.at(await newPage(), link);
    await theirs.sees(/is a play of .*needs that game/, '.notice');
    await theirs.open(...filesOf('low-rooms'));
    assert.deepEqual([await theirs.tick(), await theirs.trace()], [await mine.tick(), await mine.trace()]);
  });
});
