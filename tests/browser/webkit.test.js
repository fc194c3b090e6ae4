// A smoke test in WebKit, the engine of Safari. It needs Debian's webkit2gtk-driver and xvfb.

import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { serve } from '../../www/serve/server.js';
import { ROOT, withoutBrowser } from './support/harness.js';
import { commandLine, DEMO } from './support/scenes.js';
import { hasWebKit, startWebKit } from './support/webkit.js';

/** Runs in the page: plays a few ticks, and gives the trace and whether the canvas then shows anything. */
async function playAWhile() {
  await customElements.whenDefined('walkbox-player');
  while (!document.querySelector('walkbox-player')) await new Promise(requestAnimationFrame);
  const player = document.querySelector('walkbox-player');
  await player.ready;
  player.seek(0);
  player.play();
  while (player.tick < 3) await new Promise(requestAnimationFrame);
  player.pause();
  const canvas = player.shadowRoot.querySelector('canvas');
  const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
  return { trace: player.trace(), isDrawn: new Set(new Uint32Array(data.buffer)).size > 3 };
}

/** Runs in the page: opens a task, and gives the text of the first thing that `selector` then finds. */
async function textUnder(task, selector) {
  [...document.querySelectorAll('.tabs button')].find((tab) => tab.title.includes(task)).click();
  await new Promise(requestAnimationFrame);
  [...document.querySelectorAll('.subtabs button')].find((tab) => tab.textContent === task)?.click();
  while (!document.querySelector(selector)) await new Promise(requestAnimationFrame);
  return document.querySelector(selector).textContent;
}

withoutBrowser('WebKit', () =>
  describe('a smoke test', { skip: !hasWebKit && 'webkit2gtk-driver and xvfb are not installed' }, () => {
    let server, webKit;
    before(async () => {
      server = await serve(join(ROOT, 'dist'));
      webKit = await startWebKit();
    });
    after(() => {
      webKit?.stop();
      server?.close();
    });

    for (const [page, scene] of [
      ['embed.html', 'house'],
      ['embed.html?controls', 'polygons'],
      ['', 'stair'],
    ]) {
      test(`${page || 'the app'} plays the ${scene} scene as the command line does`, async () => {
        const file = join(DEMO, `${scene}.json`);
        await webKit.goto(server.url + page + commandLine('link', file, '--game', DEMO).trim());
        const trace = commandLine('trace', file, '--game', DEMO);
        assert.deepEqual(await webKit.evaluate(playAWhile), { trace, isDrawn: true });
      });
    }

    test('the stage has none of the effects that are slow to paint with each frame', async () => {
      await webKit.goto(server.url);
      await webKit.evaluate(playAWhile);
      const [radius, shadow] = await webKit.evaluate(() => {
        const { borderRadius, boxShadow } = getComputedStyle(document.querySelector('.stage-frame'));
        return [borderRadius, boxShadow];
      });
      assert.equal(radius, '0px');
      assert.match(shadow, /^rgba?\([^)]*\) 0px 0px 0px 1px$/);
    });

    test('the app compares routers in a worker', async () => {
      await webKit.goto(server.url);
      await webKit.evaluate(playAWhile);
      assert.match(await webKit.evaluate(textUnder, 'Routes', '.routes figcaption'), /\d px/);
    });
  }),
);
