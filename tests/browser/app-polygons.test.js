// Polygon floors in the app: the editor, steering, their files, and the routers side by side.

import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { App } from './support/app.js';
import { inEachBrowser, PHONE, ROOT } from './support/harness.js';
import { commandLine } from './support/scenes.js';

const PICTURE = join(ROOT, 'xtask/gamekit/art/vault.png');
const SHP = `;;; 7.shp
(local
\t[P_Default7 11] = [1 PContainedAccess 4 20 100 20 190 300 190 300 100]
\t[Crate 11] = [1 PBarredAccess 4 100 90 120 90 120 180 100 180]
)
`;

const folder = mkdtempSync(join(tmpdir(), 'walkbox-polygons-'));
after(() => rmSync(folder, { recursive: true }));

function file(name, contents) {
  writeFileSync(join(folder, name), contents);
  return join(folder, name);
}

inEachBrowser('polygon floors', ({ url, newPage }) => {
  const open = async (viewport) => App.at(await newPage(viewport), url());
  const polygons = async (app) => (await app.scenario()).floor.polygons;
  const tool = (app, title) => app.press(title, '.toolbar');
  const colourAt = (picture, x, y) => picture.substr(6 * (y * 320 + x), 6);

  async function withShp(contents = SHP) {
    const app = await open();
    await app.drop(file('7.shp', contents));
    await app.sees(/2 polygons/, '.panel');
    await app.page.$$eval('.notice button', (buttons) => buttons.forEach((button) => button.click()));
    await app.painted();
    return app;
  }

  test('a floor is drawn over a picture, edited, walked on, and undone', async () => {
    const app = await open();
    await app.drop(PICTURE);
    await app.sees(/0 polygons/, '.panel');
    const bare = await app.picture();
    assert.equal(colourAt(bare, 160, 136), 'ffc247', 'the actor is in front of the picture');
    assert.ok(new Set(bare.match(/.{6}/g)).size > 50);

    await app.tab('Routes');
    await app.sees(/Polygon 0 turns 180\.0 px/, '.routes figcaption');
    await tool(app, 'Draw');
    await app.sees(/New polygon/, '.panel');

    await app.drag([20, 100], [300, 190]);
    const triangle = [
      [80, 90],
      [120, 90],
      [100, 170],
    ];
    for (const corner of [...triangle, triangle[0]]) await app.clickAt(...corner);
    assert.deepEqual((await polygons(app))[1], { kind: 'barred', points: triangle });

    await tool(app, 'Edit');
    await app.drag([100, 170], [100, 180]);
    await app.drag([110, 135], [130, 130]);
    assert.equal(String((await polygons(app))[1].points), '80,90,120,90,130,130,100,180');
    await app.page.keyboard.press('Delete');
    await app.drag([100, 115], [110, 115]);
    assert.equal(String((await polygons(app))[1].points), '90,90,130,90,110,180');

    await tool(app, 'Walk');
    await app.walkTo(40, 150);
    assert.match(await app.trace(), /\t110\t180\t/);

    await tool(app, 'Edit');
    await app.press('Delete polygon');
    assert.doesNotMatch(await app.trace(), /\t110\t180\t/);
    await app.press({ start: 'Undo' });
    assert.match(await app.trace(), /\t110\t180\t/);
    assert.equal(colourAt(await app.picture(), 160, 20), colourAt(bare, 160, 20));
  });

  test('a .shp file opens in UTF-16, its arrays are chosen, and it is saved in either syntax', async () => {
    const app = await withShp(Buffer.from(`\ufeff${SHP.replaceAll('\n', '\r\n')}`, 'utf16le'));
    assert.equal((await polygons(app))[1].off, true);
    await app.press('Crate');
    assert.equal((await polygons(app))[1].off, undefined);
    const [sierra, studio] = [await app.save('Sierra'), await app.save('Studio')];
    assert.equal(sierra.name, '7.shp');
    assert.ok(String(sierra.bytes).endsWith(SHP.slice(SHP.indexOf('(local'))));
    assert.match(String(studio.bytes), /Crate\[11\] = \(1 PBarredAccess 4 100 90 /);
  });

  test('a named polygon is walked to and switched in the run, and its commands follow its name', async () => {
    const app = await withShp();
    await app.enter('Width', 10);
    await app.seek(2);
    await app.press('Crate');
    await app.press('Walk to Crate');
    await app.arrivesAt(125, 150);
    await app.press({ start: 'Cratebarred' });
    await app.enter({ start: 'Name' }, '<b>box</b>');
    const names = async () => (await app.scenario()).commands.flatMap(({ name }) => name ?? []);
    assert.deepEqual(await names(), ['<b>box</b>', '<b>box</b>']);
    assert.equal(commandLine('trace', await app.copy('Copy link')), await app.trace());
    await app.press('Delete polygon');
    assert.deepEqual(await names(), []);
  });

  test('the arrow keys steer as far as the floor goes', async () => {
    const app = await withShp();
    await tool(app, 'Steer');
    await app.page.keyboard.down('ArrowRight');
    await app.arrivesAt(300, 150);
    await app.page.keyboard.up('ArrowRight');
    const steers = (await app.scenario()).commands.filter(({ op }) => op === 'steer');
    assert.equal(steers.map(({ x, y }) => `${x},${y}`).join(' '), '1,0 0,0');
  });

  test('a .map opens, and a bad file is refused without losing the floor', async () => {
    const app = await open();
    await app.drop(file('maze.map', 'type octile\nheight 3\nwidth 3\nmap\n.@.\n.@.\n...\n'));
    await app.sees(/3 polygons/, '.panel');
    const before = await polygons(app);
    for (const [name, contents, reason] of [
      ['cut.shp', SHP.slice(0, 60), /cut\.shp: line 3: .*cut short/],
      ['other.map', 'hello', /seems to be plain text/],
      ['bad.gif', 'GIF89a', /cannot read it as a picture/],
    ]) {
      await app.drop(file(name, contents));
      await app.sees(reason, '.notice');
    }
    assert.deepEqual(await polygons(app), before);
  });

  test('one click shows the box, polygon and grid routes, and the boxes turn into polygons', async () => {
    const app = await open();
    await app.enterRoom(4);
    await app.enter('X', 40);
    await app.enter('Y', 186);
    await app.tab('Routes');
    await app.control('Turn boxes into polygons');
    await app.clickAt(245, 120);
    await app.sees(/Polygon .*228\.9 px/, '.routes figcaption');
    const lengths = async () => (await app.text('.routes figcaption')).match(/[\d.]+(?= px)/g).map(Number);
    const [boxes, polygon, grid] = await lengths();
    assert.ok(boxes > polygon && grid > polygon, `${boxes} ${polygon} ${grid}`);

    await app.press('Turn boxes into polygons');
    await app.sees(/1 polygon$/, '.panel h2');
    await app.tab('Routes');
    await app.sees(/px/, '.routes figcaption');
    assert.deepEqual((await lengths()).slice(0, 2), [boxes, polygon]);
    await tool(app, 'Walk');
    const { x, y, scale } = await app.walkTo(245, 120);
    assert.deepEqual([x, y, scale], [245, 120, 166]);
  });

  test('Routes opens on routes that differ', async () => {
    const app = await open();
    await app.tab('Routes');
    await app.sees(/Grid .* px/, '.routes figcaption');
    const lengths = (await app.text('.routes figcaption')).match(/[\d.]+(?= px)/g);
    assert.ok(lengths.length === 3 && new Set(lengths).size > 1, String(lengths));
  });

  test('the demo scene fits a phone, with every tool', async () => {
    const app = await open(PHONE);
    await app.press('Polygons come and go');
    await app.sees(/3 polygons/, '.panel');
    for (const title of ['Steer', 'Draw', 'Edit', 'Compare']) {
      await tool(app, title);
      await app.painted();
      assert.ok(await app.page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), title);
    }
  });
});
