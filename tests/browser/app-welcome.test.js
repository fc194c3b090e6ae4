// The first screen: the ways in, the tabs, and what is left out until it is wanted.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { App } from './support/app.js';
import { DESKTOP, inEachBrowser, PHONE } from './support/harness.js';
import { filesOf } from './support/packings.js';

inEachBrowser('the first screen', ({ url, newPage }) => {
  const isWelcomeShown = (app) => app.page.$eval('.welcome', ({ hidden }) => !hidden);

  for (const viewport of [DESKTOP, PHONE]) {
    test(`the ways in and the room are all in sight at ${viewport.width} px`, async () => {
      const app = await App.at(await newPage(viewport), url());
      assert.match(await app.text('.way strong'), /^Play the demo\nOpen your game\nSee how walking works$/);
      const bottoms = await app.page.$$eval('.welcome :is(h2, a, button), .stage-frame', (all) =>
        all.map((one) => one.getBoundingClientRect().bottom),
      );
      assert.ok(bottoms.every((bottom) => bottom > 0 && bottom < viewport.height));
    });
  }

  test('the welcome stays for the demo, makes room for other work, and comes back on request', async () => {
    const app = await App.at(await newPage(), url());
    await app.enterRoom(4);
    assert.equal(await isWelcomeShown(app), true);
    await app.press('New house', '.welcome');
    await app.sees(/^Build$/, '.panel h2');
    assert.equal(await isWelcomeShown(app), false);
    await app.press('New floor', '.library');
    await app.sees(/^Polygon floor$/, '.stage-title h2');
    await app.press('Walkbox');
    await app.painted();
    assert.equal(await isWelcomeShown(app), true);
  });

  test('a task opens on the panel that was last used for it', async () => {
    const app = await App.at(await newPage(), url());
    await app.tab('Faults');
    await app.tab('Actors');
    await app.press('Floor', '.tabs');
    await app.sees(/^Faults$/, '.subtabs [aria-selected=true]');
  });

  test('a 144-row room fills the stage, and a click still lands on its pixel', async () => {
    const app = await App.at(await newPage(), url());
    await app.open(...filesOf('low-rooms'));
    await app.enterRoom(4);
    const box = await (await app.page.$('.stage-frame')).boundingBox();
    assert.equal(Math.round((320 * box.height) / box.width), 144);
    await app.page.mouse.move(box.x + (100.5 * box.width) / 320, box.y + (140.5 * box.height) / 144);
    await app.sees(/^100, 140 /, '.readout');
  });
});
