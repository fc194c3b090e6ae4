// Long work leaves the page free: it runs in a worker or in slices, shows its progress, and can be cancelled.
// Nothing here is timed. Work that held the page up would be over before its Cancel could be pressed.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { App } from './support/app.js';
import { inEachBrowser } from './support/harness.js';
import { fileWith } from './support/packings.js';
import { commandLine, CORNER, inline } from './support/scenes.js';
import { startHost } from './support/host.js';

const TICKS = 1_000_000;
/** Nine actors who walk all the way through, which is near the limit on work. */
const LONG = {
  walkbox: 1,
  ticks: TICKS,
  floor: { boxes: { list: [] } },
  commands: [1, 2, 3, 4, 5, 6, 7, 8, 9].flatMap((actor) => [
    { tick: 0, op: 'put', actor, x: 0, y: 10 * actor },
    { tick: 0, op: 'walk', actor, x: 30_000, y: 10 * actor },
  ]),
};

const square = (x, y, side) => ({
  kind: 'barred',
  points: [
    [x, y],
    [x + side, y],
    [x + side, y + side],
    [x, y + side],
  ],
});
/** Rows of pillars, between which many routes are equally short, and a gate that opens during the walk. */
const PILLARS = {
  walkbox: 1,
  ticks: 80,
  floor: {
    polygons: [
      { ...square(120, 60, 60), name: 'gate' },
      ...Array.from({ length: 800 }, (_, index) => square(8 * (index % 40), 10 * Math.floor(index / 40), 6)),
    ],
  },
  commands: [
    { tick: 0, op: 'put', actor: 1, x: 7, y: 8 },
    { tick: 1, op: 'walk', actor: 1, x: 303, y: 188 },
    { tick: 9, op: 'polygon', name: 'gate', on: false },
  ],
};

inEachBrowser('long work', ({ url, newPage }) => {
  test('a link to a late tick can be cancelled on the way, and a seek goes on from there', async () => {
    const app = await App.at(await newPage(), url());
    const cancelled = await app.cancelWhenOffered(`Going to tick ${TICKS - 1}`);
    await app.page.evaluate((hash) => (location.hash = hash), commandLine('link', { ...LONG, view: { tick: TICKS } }));
    await cancelled();
    await app.ready();
    assert.ok((await app.tick()) < TICKS - 1);
    await app.enter('Tick', 300_000);
    await app.until(() => document.querySelector('walkbox-player').tick === 300_000);
    assert.equal((await app.actor()).x, 30_000);
  });

  test('a change at the start of a long run comes back to the same tick, in slices', async () => {
    const app = await App.at(await newPage(), url());
    await app.open(fileWith('long.json', { ...LONG, view: { tick: 200_000 } }));
    assert.equal(await app.tick(), 200_000);
    await app.tab('Rules');
    await app.player((player) => {
      window.shown = [];
      player.addEventListener('tick', () => window.shown.push(player.tick));
    });
    await app.press('ScummVM');
    await app.until(() => window.shown.at(-1) === 200_000);
    assert.ok((await app.page.evaluate(() => window.shown[0])) < 200_000);
  });

  test('a GIF can be cancelled, and the next one is the same as the command line makes', async () => {
    const app = await App.at(await newPage(), url());
    await app.open(fileWith('corner.json', { ...CORNER, view: { overlays: [] } }));
    await app.tab('Share');
    await app.page.evaluate(() => (HTMLAnchorElement.prototype.click = () => (window.saved = true)));
    const cancelled = await app.cancelWhenOffered('Making the GIF');
    await app.press('GIF');
    await cancelled();
    await app.idle();
    assert.deepEqual([await app.page.evaluate(() => window.saved), await app.text('.notice')], [undefined, '']);
    const gif = fileWith('expected.gif', '');
    commandLine('render', CORNER, '-o', gif, '--zoom', '2');
    assert.ok((await app.save('GIF')).bytes.equals(readFileSync(gif)));
  });

  for (const [panel, label, after] of [
    ['Faults', 'Checking the', /Not checked/],
    ['Rules', 'Comparing the rules', /Not compared/],
    ['Routes', 'Comparing the routers', /From A to B/],
  ]) {
    test(`the work of the ${panel} panel can be cancelled`, async () => {
      const app = await App.at(await newPage(), url());
      const cancelled = await app.cancelWhenOffered(label);
      await app.tab(panel);
      await cancelled();
      await app.sees(after, '.panel');
    });
  }

  test('a large floor is prepared in a worker, on opening and after an edit, and walks as on the command line', async () => {
    const app = await App.at(await newPage(), url());
    const before = await app.trace();
    const cancelled = await app.cancelWhenOffered('Preparing the floor');
    await app.open(fileWith('pillars.json', PILLARS));
    await cancelled();
    assert.deepEqual([await app.trace(), await app.text('.notice')], [before, '']);

    await app.open(fileWith('pillars.json', PILLARS));
    assert.equal(await app.trace(), commandLine('trace', PILLARS));
    await app.tab('Polygons');
    await app.press('gate');
    await app.until(() => document.querySelector('walkbox-player').scenario.floor.polygons[0].off);
    assert.equal(await app.trace(), commandLine('trace', await app.scenario()));
    await app.press('Undo');
    await app.until(() => !document.querySelector('walkbox-player').scenario.floor.polygons[0].off);
  });

  test('with no worker to be had, a trace is still saved', async () => {
    const app = await App.at(await newPage(), url());
    await app.page.evaluate(() => {
      window.Worker = class extends Worker {
        constructor() {
          super('missing.js');
        }
      };
    });
    await app.tab('Share');
    assert.equal(`${(await app.save('Save trace')).bytes}`, await app.trace());
    // Firefox reports the missing script as an error of the page.
    app.page.errors = app.page.errors.filter((message) => !message.includes('missing.js'));
  });

  test('the element winds to a late tick in slices before it is ready, and its seek stays synchronous', async (context) => {
    const host = await startHost();
    context.after(host.close);
    const page = await newPage();
    await host.show(page, inline(CORNER));
    const seen = await page.$eval(
      'walkbox-player',
      async (player, scenario) => {
        const status = player.shadowRoot.querySelector('.status');
        let lastStatus = '';
        const timer = setInterval(() => (lastStatus = status.textContent || lastStatus));
        player.scenario = scenario;
        await player.ready;
        clearInterval(timer);
        const opened = player.tick;
        player.seek(400_000);
        return [lastStatus.replace(/\d+%/, ''), opened, player.tick];
      },
      { ...LONG, view: { tick: 300_000 } },
    );
    assert.deepEqual(seen, ['Going to tick 300000… ', 300_000, 400_000]);
  });
});
