// The app's rooms, overlays, panels and timeline, on the demo game.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { App } from './support/app.js';
import { inEachBrowser } from './support/harness.js';
import { filesOf } from './support/packings.js';
import { commandLine, DEMO } from './support/scenes.js';

inEachBrowser('inspecting', ({ url, newPage }) => {
  /** The vault: box 1 on the left, 2 and 3 across the middle, 4 on the right, then door 5 and corridor 6. */
  async function inTheVault() {
    const app = await App.at(await newPage(), url());
    await app.enterRoom(4);
    await app.enter('X', 70);
    await app.enter('Y', 176);
    return app;
  }
  const boxesVisited = (trace) => [
    ...new Set(
      trace
        .trim()
        .split('\n')
        .slice(1)
        .map((row) => +row.split('\t')[4]),
    ),
  ];

  test('rooms have thumbnails and can be searched; a wide one can be seen whole; each scene plays', async () => {
    const app = await App.at(await newPage(), url());
    await app.until(() => document.querySelector('.room canvas').width > 100);
    const sizes = await app.page.$$eval('.room canvas', (all) =>
      all.map((one) => `${one.clientWidth}×${one.clientHeight}`),
    );
    assert.equal(new Set(sizes).size, 1, `${sizes}`);
    await app.enter('Search rooms', 'VAU');
    assert.match(await app.text('.room-name'), /^4 .*vault$/i);
    await app.press('Whole room');
    await app.until(() => {
      const { width, height } = document.querySelector('.stage-frame').getBoundingClientRect();
      return Math.abs(width / height - 640 / 200) < 0.05;
    });
    const traces = new Set();
    const scenes = await app.page.$$('.scenes button');
    for (const scene of scenes) {
      await scene.click();
      await app.idle();
      await app.until(() => document.querySelector('walkbox-player').tick > 0);
      assert.equal(await app.text('.notice'), '');
      traces.add(await app.trace());
    }
    assert.equal(traces.size, scenes.length);
  });

  test('the stage can be magnified or given the whole window, and a click still lands on its pixel', async () => {
    const app = await inTheVault();
    const canvasBox = () => app.player((player) => player.getBoundingClientRect().toJSON());
    const { width } = await canvasBox();
    await app.press('Hide the panels');
    assert.ok((await canvasBox()).width > width);
    await app.press('Hide the panels');
    await app.press({ start: 'Magnify' });
    await app.painted();
    const box = await canvasBox();
    assert.equal(Math.round(box.width / width), 2);
    await app.page.mouse.click(box.x + (100.5 * box.width) / 320, box.y + (180.5 * box.height) / 200);
    await app.arrivesAt(100, 180);
  });

  test('in a wide room the camera follows a walk, but keeps still under a drag', async () => {
    const app = await App.at(await newPage(), url());
    await app.enterRoom(1);
    await app.enter('X', 320);
    await app.enter('Y', 180);
    const columnAt = async (x) => {
      await app.hover(x, 20);
      await app.painted();
      return parseInt(await app.text('.readout'));
    };
    const left = await columnAt(0);
    assert.ok(left > 0);
    await app.drag([320 - left, 160], [420 - left, 160]);
    assert.equal((await app.actor()).x, 420);
    assert.ok((await columnAt(0)) > left);
    await app.press('Undo');
    assert.equal((await app.actor()).x, 320);
    await app.walkTo(310, 185);
    assert.ok((await columnAt(0)) > left);
  });

  test('a typed command joins the scenario, and a wrong one is refused by name', async () => {
    const app = await inTheVault();
    await app.tab('Scenario');
    for (const [text, cause] of [
      ['walk 1', /JSON object/],
      ['{"op": "fly"}', /fly/],
    ]) {
      await app.enter({ start: 'A command' }, text);
      await app.press('Add the command');
      await app.sees(cause, '[role=alert]');
    }
    await app.enter({ start: 'A command' }, '{"op": "room", "room": 2, "ego": 1}');
    await app.press('Add the command');
    await app.sees(/stair/, '.stage-title');
  });

  test('each overlay draws something of its own, and hovering shows the route and what is there', async () => {
    const app = await inTheVault();
    await app.walkTo(250, 176);
    await app.seek(8);
    await app.press('Route', '.layers');
    const bare = await app.picture();
    const pictures = new Set([bare]);
    for (const chip of await app.page.$$('.layers button')) {
      await chip.click();
      const [picture, title] = [await app.picture(), await chip.evaluate((one) => one.textContent)];
      assert.ok(!pictures.has(picture), title);
      pictures.add(picture);
      await chip.click();
    }
    assert.ok(pictures.size > 10);
    await app.hover(246, 140);
    await app.sees(/^246, 140 · box 5 · scale 215$/, '.readout');
    assert.ok((await app.picture()) !== bare);
  });

  test('the matrix is tied to the picture, and a lock and a rebuild change it and the walk', async () => {
    const app = await inTheVault();
    await app.tab('Floor');
    const cell = '.matrix tbody tr:nth-child(1) td:nth-of-type(4)';
    const before = await app.picture();
    await app.page.hover(cell);
    await app.sees(/^1 → 2 → 4$/, '.matrix-caption');
    assert.ok((await app.picture()) !== before);

    await app.press('Lock box 2');
    await app.press('Rebuild');
    await app.sees(/^3$/, cell);
    assert.equal((await app.walkTo(250, 176)).x, 250);
    // Round box 2 by way of box 3, whose near edge is row 162.
    await app.seek(12);
    assert.equal((await app.actor()).y, 162);
  });

  test('an object can be switched and walked to, and distances measured', async () => {
    const app = await inTheVault();
    await app.press('Measure');
    await app.drag([100, 150], [130, 190]);
    await app.sees(/^50\.0 px/, '.caption .hint');
    await app.clickAt(170, 199);
    await app.sees(/A script is told 100, to the floor at 170, 192/, '.caption .hint');

    await app.press('Walk', '.toolbar');
    await app.tab('Floor');
    const before = await app.picture();
    await app.choose({ start: 'State of door' }, 2);
    assert.ok((await app.picture()) !== before);
    await app.press({ start: 'Walk to door' });
    await app.seek(1e6);
    assert.ok((await app.actor()).x > 200);
  });

  test('actors can be set, dragged, added, selected and removed, and the command line replays it all', async () => {
    const app = await inTheVault();
    await app.choose('Costume', 2);
    await app.press('North');
    await app.choose('Chore', 4);
    await app.enter('Speed X', 4);
    await app.choose('Z-clip', 1);
    await app.press('Ignore boxes');
    await app.enter('Scale', 999);
    await app.drag([70, 160], [100, 60]);
    const { x, y, facing, box, scale } = await app.actor();
    assert.deepEqual({ x, y, facing, box, scale }, { x: 100, y: 76, facing: 'N', box: undefined, scale: 255 });

    await app.press('Add actor');
    await app.sees(/^Actor 2$/, '.panel h2');
    await app.clickAt(250, 176);
    await app.seek(3);
    assert.equal(await app.text('.facts'), '');
    await app.press('Inside the walker');
    await app.sees(/factors/, '.facts');
    await app.press('Limbs');
    await app.sees(/Limb 0 loops/, '.limb');
    assert.deepEqual(
      (await app.actors()).map(({ moving }) => moving),
      [false, true],
    );
    await app.clickAt(100, 60);
    await app.sees(/^Actor 1$/, '.panel h2');
    await app.press('Remove actor');
    assert.deepEqual(
      (await app.actors()).map(({ id }) => id),
      [2],
    );

    const scenario = await app.scenario();
    const ops = new Set(scenario.commands.map(({ op }) => op));
    for (const op of ['animate', 'speed', 'z-clip', 'ignore-boxes', 'scale', 'walk', 'remove'])
      assert.ok(ops.has(op), op);
    assert.equal(await app.trace(), commandLine('trace', scenario, '--game', DEMO));
  });

  test('the costume browser plays a chore four ways, limb by limb, and dresses the actor', async () => {
    const app = await inTheVault();
    await app.tab('Costumes');
    const drawn = (selector) => app.page.$$eval(`${selector} canvas`, (all) => all.map((canvas) => canvas.toDataURL()));
    const cursor = () => app.page.$eval('.stream [aria-current=true]', (byte) => byte.title);
    await app.press('Limb by limb');
    const playing = await cursor();
    await app.until((was) => document.querySelector('.stream [aria-current=true]').title !== was, playing);
    await app.press('Pause the chore');
    await app.press('Restart the chore');
    const [sides, first] = [await drawn('.directions'), await cursor()];
    assert.equal(new Set(sides).size, 4);
    await app.press('Step the chore');
    assert.notEqual(await cursor(), first);

    await app.choose('Chore', 4);
    const limbs = await drawn('.limb-row');
    assert.ok(limbs.length >= 2 && new Set(limbs).size === limbs.length);
    await app.press('Costume 2');
    await app.press('Wear');
    await app.press('Costume 3');
    await app.press('Add to room');
    const worn = (await app.scenario()).commands.filter(({ op }) => op === 'costume');
    assert.deepEqual(
      worn.slice(-2).map(({ actor, costume }) => [actor, costume]),
      [
        [1, 2],
        [2, 3],
      ],
    );
  });

  test('the timeline steps, scrubs and plays, and every change can be undone', async () => {
    const app = await inTheVault();
    await app.walkTo(250, 176);
    await app.enter('Tick', 10);
    const atTen = await app.actor();
    await app.press('Step forward');
    assert.ok((await app.actor()).x > atTen.x);
    await app.press('Step back');
    assert.deepEqual(await app.actor(), atTen);
    await app.press('Timeline');
    const last = await app.player((player) => player.ticks - 1);
    assert.ok(Math.abs((await app.tick()) - last / 2) <= 1);
    await app.press('Go to the start');
    await app.press('Play');
    await app.until(() => document.querySelector('walkbox-player').tick > 2);
    await app.press('Pause');

    const walked = await app.trace();
    await app.tab('Scenario');
    await app.press({ start: 'Delete walk' });
    assert.deepEqual(boxesVisited(await app.trace()), [1]);
    await app.press('Undo');
    assert.equal(await app.trace(), walked);
    await app.press('Redo');
    assert.deepEqual(boxesVisited(await app.trace()), [1]);
    await app.enterRoom(3);
    await app.press('Undo');
    assert.equal((await app.scenario()).room, 4);
    await app.seek(4);
    await app.press('End here');
    assert.equal((await app.scenario()).ticks, 5);
  });

  test('the rules can be switched and compared, and the first difference is the command line’s', async () => {
    const app = await inTheVault();
    await app.walkTo(245, 120);
    await app.tab('Rules');
    await app.press('ScummVM');
    const scenario = await app.scenario();
    assert.equal(await app.trace(), commandLine('trace', { ...scenario, rules: 'scummvm' }, '--game', DEMO));
    await app.seek(14);
    const alone = await app.picture();
    await app.press('Show GrogVM as a ghost');
    assert.ok((await app.picture()) !== alone);

    await app.press('Go to the first difference');
    const [ours, theirs] = ['scummvm', 'grogvm'].map((rules) =>
      commandLine('trace', { ...scenario, rules }, '--game', DEMO).split('\n'),
    );
    assert.equal(await app.tick(), parseInt(ours.find((row, index) => row !== theirs[index])));
    await app.sees(/./, '.side-by-side mark');
    await app.seek(0);
    assert.equal(await app.text('.side-by-side mark'), '');
  });

  test('a healthy game has no faults; a faulty one shows each, with a walk', async () => {
    const app = await App.at(await newPage(), url());
    await app.tab('Faults');
    await app.sees(/Faults in none of 4 rooms/, '.panel');
    await app.open(...filesOf('faulty'));
    await app.press('Show', '.findings');
    await app.sees(/Room 4/, '.stage-title');
    await app.press('Walk it');
    await app.seek(1e6);
    const walk = (await app.scenario()).commands.findLast(({ op }) => op === 'walk');
    const { x, y } = await app.actor();
    assert.notDeepEqual([x, y], [walk.x, walk.y]);
  });
});
