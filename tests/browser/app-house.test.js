// The house editor and the route tester.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import axe from 'axe-core';
import { App } from './support/app.js';
import { DESKTOP, inEachBrowser, PHONE } from './support/harness.js';

const corner = (x, y) => [x * 12, y * 12];
const tile = (x, y) => [x * 12 + 6, y * 12 + 6];

inEachBrowser('houses', ({ url, newPage }) => {
  async function inScene(title, viewport) {
    const app = await App.at(await newPage(viewport), url());
    await (await app.control(title)).evaluate((button) => button.click());
    await app.control('Build');
    await app.idle();
    await app.seek(0);
    return app;
  }
  const houseOf = async (app) => (await app.scenario()).floor.house;
  const brush = (app, name) => app.press(name, '.house-brushes');

  /** A shed, from tile 2, 2 to tile 8, 8, with a door in its east wall. Actor 1 is outside. */
  async function withShed() {
    const app = await inScene('A house full of errands');
    await app.press('New house');
    await app.drag(corner(2, 2), corner(9, 9));
    await brush(app, 'Door');
    await app.clickAt(108, 66);
    return app;
  }

  async function endOfWalk(app) {
    await app.player((player) => (player.pause(), player.seek(player.ticks)));
    const { x, y, facing } = await app.actor();
    return [x, y, facing];
  }

  test('a house is drawn, furnished and walked through', async () => {
    const app = await withShed();
    await brush(app, 'Wall');
    await app.drag(corner(5, 2), [63, 72]);
    await brush(app, 'Window');
    await app.drag([42, 108], [54, 110]);
    await brush(app, 'Stairs');
    await app.drag(tile(15, 2), tile(16, 6));
    await brush(app, 'Floor');
    await app.clickAt(...tile(7, 7));
    await app.choose('Floor to lay', 'carpet');
    await app.clickAt(...tile(3, 3));
    await brush(app, 'Object');
    await app.clickAt(...tile(2, 2));
    await app.choose('Object to place', 'lamp');
    await app.clickAt(...tile(3, 2));
    assert.deepEqual(await houseOf(app), {
      size: [27, 17],
      walls: [
        [2, 2, 9, 9],
        [5, 2, 5, 6],
      ],
      portals: [
        { from: [8, 5], to: [9, 5] },
        { kind: 'window', cost: 40, from: [3, 8], to: [3, 9], width: 2 },
        { kind: 'stairs', from: [15, 2], to: [15, 6], width: 2 },
      ],
      objects: [
        { kind: 'table', at: [2, 2], size: [2, 1] },
        { kind: 'lamp', at: [3, 2], in: 0 },
      ],
      floors: [
        { kind: 'grass', at: [0, 0] },
        { kind: 'carpet', at: [2, 2] },
      ],
      crowd: 'planned',
    });
    await app.sees(/^2 rooms · 3 portals · 2 objects$/, '.house-summary');
    await app.press('Use');
    await app.clickAt(...tile(4, 2));
    assert.deepEqual((await app.scenario()).commands.at(-1), {
      tick: 1,
      op: 'goto',
      actor: 1,
      object: 0,
      side: 'left',
    });
    assert.deepEqual(await endOfWalk(app), [...tile(4, 2), 'W']);
  });

  test('a locked door leaves no way, and an erased length of wall makes one', async () => {
    const app = await withShed();
    await app.press('Use');
    await app.clickAt(108, 66);
    await app.press('Walk');
    assert.notEqual((await app.walkTo(...tile(4, 4))).x, tile(4, 4)[0]);
    await app.tab('Actors');
    await app.sees(/failed: no way there/, '.facts');
    await app.press('Build');
    await brush(app, 'Erase');
    await app.clickAt(108, 90);
    await app.sees(/^1 room /, '.house-summary');
    assert.deepEqual((await houseOf(app)).walls.slice(-2), [
      [9, 2, 9, 7],
      [9, 8, 9, 9],
    ]);
    await app.press('Walk');
    const { x, y } = await app.walkTo(...tile(4, 4));
    assert.deepEqual([x, y], tile(4, 4));
  });

  test('a part is moved, turned and removed with what lies on it, and commands follow the numbers', async () => {
    const app = await inScene('Choosing a door');
    const before = await app.scenario();
    await app.press('Build');
    await app.drag(tile(13, 10), tile(11, 11));
    assert.deepEqual((await houseOf(app)).objects[10].at, [11, 11]);
    await app.clickAt(...tile(1, 4));
    await app.sees(/It lies on table 1/);
    await app.clickAt(...tile(6, 2));
    await app.page.keyboard.press('r');
    assert.deepEqual((await houseOf(app)).objects[3], { kind: 'shelf', at: [5, 2], size: [1, 3], facing: 'W' });
    await app.clickAt(...tile(2, 5));
    await app.page.keyboard.press('Delete');
    await app.clickAt(108, 66);
    await app.enter('Cost in tiles', 9);
    assert.equal((await houseOf(app)).portals[0].cost, 9);
    await app.press('Remove');
    const { commands, floor } = await app.scenario();
    assert.deepEqual(floor.house.objects[1], { kind: 'lamp', at: [1, 4], in: 0 });
    assert.deepEqual(commands.slice(2), [
      { tick: 110, op: 'goto', actor: 1, object: 13, side: 'front' },
      { tick: 150, op: 'portal', portal: 1, locked: true },
    ]);
    await brush(app, 'Erase');
    await app.drag(corner(0, 3), corner(3, 6));
    assert.equal((await houseOf(app)).objects[0].kind, 'shelf');
    for (let edits = 0; edits < 6; edits++) await app.press('Undo');
    assert.deepEqual(await app.scenario(), before);
  });

  test('a refused edit says why and changes nothing; a lot cannot shrink past what is built', async () => {
    const app = await withShed();
    const before = await houseOf(app);
    await app.clickAt(108, 66);
    await app.sees(/overlaps an earlier portal/, '[role=alert]');
    assert.deepEqual(await houseOf(app), before);
    await app.enter('Tiles across', 3);
    assert.deepEqual((await houseOf(app)).size, [10, 17]);
    await app.enter('Tiles down', 40);
    await app.until(() => document.querySelector('[aria-label="Whole room"]').ariaPressed === 'true');
  });

  test('a click beside a person walks, and a new person runs errands', async () => {
    const app = await inScene('After you');
    await app.clickAt(168, 60);
    assert.ok(
      (await app.scenario()).commands.some(({ op, actor, tick }) => op === 'walk' && actor === 1 && tick === 1),
    );
    await app.tab('House');
    await app.press('Add person');
    await app.until(() => document.querySelector('walkbox-player').actors()[9]?.moving);
  });

  test('the overlay and the Actors panel say who waits for whom, and the crowd can be changed', async () => {
    const app = await inScene('One lane, two crowds');
    await app.seek(70);
    await app.sees(/Actor \d+waits for actor \d+ (to pass|at portal \d)/, '.selectable li');
    const withOverlay = await app.picture();
    await app.press('Waits');
    assert.notEqual(await app.picture(), withOverlay);
    const arrivals = async () => {
      await app.player((player) => player.seek(player.ticks));
      const goals = (await app.scenario()).commands.filter(({ op }) => op === 'walk');
      return (await app.actors()).filter(({ x, y }, index) => x === goals[index].x && y === goals[index].y).length;
    };
    assert.equal(await arrivals(), 10);
    await app.tab('House');
    await app.press('Local');
    assert.equal(await arrivals(), 0);
  });

  test('no costume is offered to a person in a house, and the panel says why', async () => {
    const app = await inScene('After you');
    await app.tab('Costumes');
    await app.sees(/seen from above, and wear no costumes/, '.hint');
    assert.deepEqual([await app.has('Wear'), await app.has('Add to room')], [false, false]);
  });

  test('in a large house the view follows the selected person', async () => {
    const app = await inScene('After you');
    await app.tab('House');
    await app.enter('Tiles across', 80);
    await app.tab('Actors');
    await app.press({ start: 'Actor 2' });
    await app.enter('X', 600);
    await app.press('Walk');
    await app.painted();
    await app.clickAt(160, 150);
    const walk = (await app.scenario()).commands.find(({ op, tick }) => op === 'walk' && tick === 1);
    assert.deepEqual([walk.actor, walk.x], [2, 600]);
  });

  test('a planner call is stepped through: door scores, rectangles, the chain and each pass', async () => {
    const app = await inScene('Choosing a door');
    await app.seek(5);
    await app.press({ start: '0Actor 1 routes to door 2' });
    await app.sees(/^Scores spread.* Door 0 gets −4\.$/, '.house-step');
    assert.equal(await app.tick(), 0);
    assert.match(await app.text('.house-doors [aria-current=true]'), /^Door 2/);
    const [pictures, lengths] = [new Set(), []];
    const last = await (await app.control('Step')).evaluate((slider) => +slider.max);
    for (let step = 0; step < last; step++) {
      pictures.add(await app.picture());
      await app.press('Next step');
      lengths.push(...(/([\d.]+) pixels,/.exec(await app.text('.facts'))?.slice(1) ?? []).map(Number));
    }
    await app.sees(/^Needless points/, '.house-step');
    assert.ok(pictures.size >= 8 && lengths.length > 5 && lengths.at(-1) <= lengths[0], `${pictures.size} ${lengths}`);
    await app.press('Run the steps');
    await app.sees(/^Expansion 1 /, '.house-step');
    await app.press('All calls');
    assert.equal(await app.text('.layers [aria-pressed=true]'), 'Route\nDoor scores');
  });

  test('tuning changes the call at once, and the saved call walks the same route', async () => {
    const app = await inScene('After you');
    await app.seek(3);
    await app.press({ start: '2Actor 6 routes' });
    await app.press('Route', '.house-phases');
    const rectangles = async () => +/rectangles(\d+)/.exec(await app.text('.facts'))[1];
    const few = await rectangles();
    await app.enter('Largest rectangle, exactly', 16);
    await app.sees(/^Needless points/, '.house-step');
    assert.ok((await rectangles()) > 2 * few);
    const facts = await app.text('.facts');
    assert.ok((await app.scenario()).commands.some(({ name, value }) => name === 'max-side' && value === 16));
    const saved = JSON.parse((await app.save('Save as scenario')).bytes);
    assert.deepEqual(
      saved.commands.map(({ op }) => op),
      ['tune', 'put', 'plan'],
    );
    await app.press('Open alone');
    assert.deepEqual(await app.scenario(), saved);
    await app.press({ start: '0Actor 6' });
    await app.press('Route', '.house-phases');
    assert.equal(await app.text('.facts'), facts);
    await app.press('Reset');
    assert.equal(await rectangles(), few);
  });

  for (const viewport of [DESKTOP, PHONE]) {
    test(`both panels pass axe and fit at ${viewport.width} px`, async () => {
      const app = await inScene('Choosing a door', viewport);
      await app.page.evaluate(axe.source);
      const isSound = async () => {
        await app.painted();
        const { violations } = await app.page.evaluate(() => window.axe.run({ resultTypes: ['violations'] }));
        const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
        assert.deepEqual(
          serious.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`)),
          [],
        );
        assert.ok((await app.page.evaluate(() => document.documentElement.scrollWidth)) <= viewport.width);
      };
      await isSound();
      await app.press({ start: '0Actor 1' });
      await isSound();
      await app.tab('House');
      await brush(app, 'Object');
      await app.page.evaluate(() => scrollTo(0, 0));
      await app.clickAt(...tile(5, 7));
      await app.control('Turn');
      await isSound();
    });
  }
});
