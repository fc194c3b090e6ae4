// The app by keyboard, by touch, in both themes and with reduced motion.

import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { seriousFaults } from './support/access.js';
import { App } from './support/app.js';
import { DESKTOP, inEachBrowser, PHONE, ROOT, withoutBrowser } from './support/harness.js';
import { filesOf } from './support/packings.js';

withoutBrowser('the style sheets', () => {
  test('none needs light-dark(), which the oldest browsers lack', () => {
    const sheets = readdirSync(join(ROOT, 'dist'), { recursive: true }).filter((name) => name.endsWith('.css'));
    assert.ok(sheets.length > 0);
    for (const name of sheets) assert.ok(!readFileSync(join(ROOT, 'dist', name), 'utf8').includes('light-dark('), name);
  });
});

inEachBrowser('access', ({ name, url, newPage }) => {
  // Each browser takes one theme at each width, and the other browser takes the other.
  for (const [viewport, isDark] of [
    [DESKTOP, name === 'chromium'],
    [PHONE, name !== 'chromium'],
  ]) {
    test(`every panel passes axe and fits at ${viewport.width} px, ${isDark ? 'dark' : 'light'}`, async () => {
      const app = await App.at(await newPage(viewport), url());
      if (isDark) await app.press('Dark theme');
      const isPageDark = () => parseInt(getComputedStyle(document.documentElement).backgroundColor.slice(4)) < 128;
      assert.equal(await app.page.evaluate(isPageDark), isDark);
      assert.deepEqual(await seriousFaults(app.page), []);
      await app.open(...filesOf('faulty'));
      await app.enterRoom(4);
      for (const title of await app.page.$$eval('.tabs button', (tabs) =>
        tabs.flatMap((tab) => tab.title.split(', ')),
      )) {
        await app.tab(title);
        await app.painted();
        assert.deepEqual(await seriousFaults(app.page), []);
        assert.ok((await app.page.evaluate(() => document.documentElement.scrollWidth)) <= viewport.width);
      }
      await app.open(...filesOf('v4'));
      await app.sees(/./, '[role=alert]');
      assert.deepEqual(await seriousFaults(app.page), []);
      await app.reload();
      assert.equal(await app.page.evaluate(isPageDark), isDark);
    });
  }

  test('the keyboard alone walks the actor, steps, undoes and moves through tabs and the matrix', async () => {
    const app = await App.at(await newPage(), url());
    const { keyboard } = app.page;
    const tabTo = async (selector) => {
      for (let stop = 0; stop < 60; stop++) {
        await keyboard.press('Tab');
        if (await app.page.evaluate((wanted) => document.activeElement.matches(wanted), selector)) return;
      }
      assert.fail(`Tab never reaches ${selector}`);
    };
    await app.seek(0);
    const start = await app.actor();
    await tabTo('.stage-frame');
    for (const key of ['ArrowRight', 'ArrowRight', 'ArrowDown', 'Enter']) await keyboard.press(key);
    await app.arrivesAt(start.x + 16, start.y + 8);
    await keyboard.press(' ');
    const paused = await app.tick();
    await keyboard.type(',,.');
    assert.equal(await app.tick(), paused - 1);
    await keyboard.down('Control');
    await keyboard.press('z');
    await keyboard.up('Control');
    assert.deepEqual(await app.actor(), start);

    await tabTo('[role=tab]');
    await keyboard.press('ArrowRight');
    await tabTo('.matrix');
    for (const key of ['ArrowRight', 'ArrowRight', 'ArrowRight']) await keyboard.press(key);
    await app.sees(/^1 → 2 → 3$/, '.matrix-caption');
  });

  test('Space after a click on a chip plays or pauses, and on a chip reached by keyboard presses it', async () => {
    const app = await App.at(await newPage(), url());
    const { keyboard } = app.page;
    const state = async () => [await app.player(({ paused }) => paused), await app.text('.layers [aria-pressed=true]')];
    await app.seek(0);
    await app.press('Trail', '.layers');
    const [, chips] = await state();
    await keyboard.press(' ');
    assert.deepEqual(await state(), [false, chips]);
    await keyboard.press('Tab');
    await keyboard.press(' ');
    assert.deepEqual((await state())[0], false);
    await app.sees(/Actor numbers/, '.layers [aria-pressed=true]');
  });

  test('the drop hint stays while a drag crosses the page, with no related target', async () => {
    const app = await App.at(await newPage(), url());
    const drag = async (type, selector) => {
      await app.page.$eval(
        selector,
        (element, type) => {
          const dataTransfer = new DataTransfer();
          dataTransfer.items.add(new File([], 'DEMO.000'));
          element.dispatchEvent(new DragEvent(type, { dataTransfer, bubbles: true }));
        },
        type,
      );
      await app.painted();
      return (await app.page.$('.drop-zone')) !== null;
    };
    await drag('dragenter', 'header');
    await drag('dragenter', 'main');
    assert.deepEqual([await drag('dragleave', 'header'), await drag('dragleave', 'main')], [true, false]);
  });

  test('the guide has the theme that was chosen in the app', async () => {
    const app = await App.at(await newPage(), url());
    await app.press('Dark theme');
    await app.page.goto(url('guide/'));
    const background = await app.page.evaluate(() => getComputedStyle(document.documentElement).backgroundColor);
    assert.equal(background, 'rgb(14, 16, 23)');
  });

  test('on a phone the panels come before the library', async () => {
    const app = await App.at(await newPage(PHONE), url());
    const top = (selector) => app.page.$eval(selector, (element) => element.getBoundingClientRect().top);
    assert.ok((await top('.inspector')) < (await top('.library')));
  });

  test('on a phone, a tap walks the actor and a finger drags it', async () => {
    const app = await App.at(await newPage(PHONE), url());
    await app.enterRoom(4);
    await app.page.evaluate(() => scrollTo(0, 0));
    const isNear = ({ x, y }, [toX, toY]) => Math.abs(x - toX) <= 2 && Math.abs(y - toY) <= 2;
    await app.page.touchscreen.tap(...(await app.spot(60, 180)));
    await app.until(() => document.querySelector('walkbox-player').scenario.commands.at(-1).op === 'walk');
    await app.seek(1e6);
    assert.ok(isNear(await app.actor(), [60, 180]));

    const touch = await app.page.touchscreen.touchStart(...(await app.spot(60, 160)));
    for (const x of [100, 240]) await touch.move(...(await app.spot(x, 160)));
    await touch.end();
    await app.painted();
    assert.ok(isNear(await app.actor(), [240, 180]));
  });

  test('with reduced motion nothing moves until it is asked to, and then only for the walk', async () => {
    const page = await newPage();
    if (name === 'chromium') {
      await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
    } else {
      await page.evaluateOnNewDocument(() => {
        const real = matchMedia.bind(window);
        window.matchMedia = (query) => real(query.includes('reduced-motion') ? 'all' : query);
      });
    }
    const app = await App.at(page, url());
    await app.tab('Costumes');
    await app.control('Play the chore');
    assert.deepEqual(await app.player(({ paused, tick }) => [paused, tick]), [true, 0]);
    await app.enterRoom(4);
    await app.choose('Playback speed', 8);
    await app.clickAt(250, 176);
    await app.arrivesAt(250, 176);
    await app.control('Play');
    assert.ok((await app.tick()) < 100);
  });
});
