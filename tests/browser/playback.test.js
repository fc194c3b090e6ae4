// `<walkbox-player>` in use: its clock, its controls, click-to-walk and its pixels.
/* global axe, player, inside, picture, next, painted */

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { after, test } from 'node:test';
import { inEachBrowser } from './support/harness.js';
import { startHost } from './support/host.js';
import { CORNER, inline } from './support/scenes.js';

const host = await startHost();
after(host.close);

const SMALL = { width: 640, height: 640 };

inEachBrowser('playback', ({ name, newPage }) => {
  const show = async (scenario, attributes, viewport = SMALL) => {
    const page = await newPage(viewport);
    await host.show(page, inline(scenario, attributes));
    await page.evaluate(() => painted());
    return page;
  };

  test('it keeps game speed at any refresh rate, and does not make up for a hidden tab', async () => {
    const page = await show({ ...CORNER, ticks: 10_000 });
    const ticks = await page.evaluate(() => {
      let [now, waiting] = [0];
      window.requestAnimationFrame = (callback) => (waiting = callback);
      const run = (frames, milliseconds) => {
        const before = player().tick;
        for (let frame = 0; frame < frames; frame++) waiting((now += milliseconds));
        return player().tick - before;
      };
      player().play();
      run(2, 50);
      return [...[7, 30, 60, 144, 240].map((hertz) => run(3 * hertz, 1000 / hertz)), run(1, 600_000)];
    });
    assert.deepEqual(ticks.slice(0, 5), [30, 30, 30, 30, 30]);
    assert.ok(ticks[5] <= 3);
  });

  test('it sends its events in order, stops at the end, and loops if asked', async () => {
    const page = await show({ ...CORNER, ticks: 3 });
    const events = await page.evaluate(async () => {
      const seen = [];
      for (const type of ['play', 'pause', 'ended'])
        player().addEventListener(type, () => seen.push(`${type} ${player().tick}`));
      player().play();
      await next('ended');
      player().setAttribute('loop', '');
      player().play();
      while (player().tick < 2) await next('tick');
      await next('tick');
      return [...seen, player().tick];
    });
    assert.deepEqual(events, ['play 0', 'pause 2', 'ended 2', 'play 0', 0]);
  });

  test('seek shows the same frame from either side, and overlays change it', async () => {
    const page = await show(CORNER);
    const [first, later, again, overlaid, held] = await page.evaluate(() => {
      const at = (tick) => (player().seek(tick), picture());
      const pictures = [at(10), at(30), at(10)];
      player().setAttribute('overlays', 'boxes');
      return [...pictures, at(10), [-5, NaN, Infinity].map((tick) => (player().seek(tick), player().tick))];
    });
    assert.equal(again, first);
    assert.notEqual(later, first);
    assert.notEqual(overlaid, first);
    assert.deepEqual(held, [0, 0, 59]);
  });

  test('the controls work from the keyboard, and pass an accessibility check', async () => {
    const page = await show({ ...CORNER, note: 'A note' }, 'controls');
    for (const key of ['Tab', 'Tab', 'Tab', 'Enter', 'Enter', 'Tab', 'ArrowRight']) await page.keyboard.press(key);
    assert.equal(await page.evaluate(() => player().tick), 3);
    await (await page.$('walkbox-player >>> [aria-label=Play]')).click();
    await page.waitForFunction(() => player().tick > 3);

    host.files.set('axe.js', readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js')));
    await host.show(
      page,
      `<script src="axe.js"></script>${inline({ ...CORNER, note: 'A note' }, 'controls click-to-walk')}`,
    );
    assert.deepEqual(await page.evaluate(async () => (await axe.run()).violations.map(({ id }) => id)), []);
  });

  test('a click or the keyboard walks the actor, past the end of the scenario', async () => {
    const page = await show({ ...CORNER, ticks: 1, commands: CORNER.commands.slice(0, 1) }, 'click-to-walk');
    const box = await (await page.$('walkbox-player >>> canvas')).boundingBox();
    const arrival = async () => {
      await page.waitForFunction(() => player().paused);
      return page.evaluate(() =>
        player()
          .actors()
          .map(({ x, y, moving }) => [x, y, moving]),
      );
    };
    await page.mouse.click(box.x + (100.5 / 320) * box.width, box.y + (120.5 / 200) * box.height);
    assert.deepEqual(await arrival(), [[100, 120, false]]);
    for (const key of ['ArrowRight', 'ArrowRight', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
    assert.deepEqual(await arrival(), [[116, 128, false]]);
    assert.equal(await page.evaluate(() => player().scenario.commands.length), 3);
  });

  test('enlarging adds no colours, and uses every pixel of the screen', async () => {
    const page = await show(CORNER, '', { ...SMALL, deviceScaleFactor: 2 });
    const [small, large] = await page.evaluate(async () => {
      const at = async (width) => {
        player().style.width = `${width}px`;
        await painted();
        const canvas = inside('canvas');
        const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
        return { width: canvas.width, colours: new Set(new Uint32Array(data.buffer)).size };
      };
      return [await at(160), await at(457)];
    });
    assert.deepEqual([small.width, large.width], [320, 914]);
    assert.equal(large.colours, small.colours);
  });

  test('with reduced motion it offers controls instead of autoplay', { skip: name !== 'chromium' }, async () => {
    const page = await newPage();
    await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
    await host.show(page, inline(CORNER, 'autoplay'));
    assert.deepEqual(await page.evaluate(() => [player().paused, inside('.controls').hidden]), [true, false]);
  });
});
