// Floors from other programs in the app, and the picture under a floor.

import assert from 'node:assert/strict';
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { App } from './support/app.js';
import { inEachBrowser, ROOT } from './support/harness.js';

const ART = join(ROOT, 'xtask/gamekit/art/vault.png');
const sample = (name) => join(ROOT, 'fuzz/seeds', name);
/** Each of these draws one hall, with a table in it that has a corner at (50, 80). */
const HALLS = ['godot3.tscn', 'godot4.tscn', 'hall.svg', 'hall.tmx', 'hall.tmj', 'indexed.png', 'indexed.bmp'];

const folder = mkdtempSync(join(tmpdir(), 'walkbox-importing-'));
after(() => rmSync(folder, { recursive: true }));

function file(name, contents) {
  writeFileSync(join(folder, name), contents);
  return join(folder, name);
}

inEachBrowser('files from other programs', ({ url, newPage }) => {
  const open = async () => App.at(await newPage(), url());
  const floor = async (app) => JSON.stringify((await app.scenario()).floor);
  const hasPicture = async (app) => new Set((await app.picture()).match(/.{6}/g)).size > 50;

  test('one file of each kind opens, whatever its name', async () => {
    const app = await open();
    for (const [name, expected] of [
      ...HALLS.map((name) => [name, /^{"polygons".*\[50,80\]/]),
      ['hall.box', /^{"boxes".*\[50,80\]/],
      ['sierra.shp', /^{"polygons"/],
      ['rooms.map', /^{"polygons"/],
    ]) {
      await app.drop(file('house.txt', '// Not a floor.\n{"walkbox": 1, "floor": {"house": {"size": [4, 4]}},}'));
      assert.match(await floor(app), /house/);
      copyFileSync(sample(name), join(folder, 'floor.json'));
      await app.drop(join(folder, 'floor.json'));
      assert.match(await floor(app), expected, name);
      assert.equal((await app.actors()).length, 1, name);
    }
  });

  test('what is skipped is said, and a file of no use is told what it seems to be', async () => {
    const app = await open();
    await app.drop(sample('hall.tmx'), file('tiles.tsx', '<tileset/>'));
    await app.sees(/How hall\.tmx was read.*Skipped points/, '.notice');
    const before = await floor(app);
    await app.drop(sample('queries.csv'));
    await app.sees(/queries\.csv: this seems to be/, '.notice');
    await app.drop(file('notes.pdf', '%PDF-1.4'));
    await app.sees(/seems to be a PDF document/, '.notice');
    assert.equal(await floor(app), before);
  });

  test('a picture that was taken for a mask can go under the floor instead', async () => {
    const app = await open();
    await app.drop(sample('sierra.shp'));
    const before = await floor(app);
    await app.drop(sample('layer.png'));
    assert.notEqual(await floor(app), before);
    await app.press('Use as a picture');
    await app.sees(/but not the picture/, '.panel');
    assert.equal(await floor(app), before);
  });

  test('the picture under a floor outlasts a reload, until another floor takes its place', async () => {
    const app = await open();
    await app.drop(ART, sample('sierra.shp'));
    await app.painted();
    assert.ok(await hasPicture(app));
    await app.stored('stage', '"polygons"');
    await app.stored('picture');
    await app.reload();
    await app.painted();
    assert.ok(await hasPicture(app));

    await app.tab('Routes');
    await app.press('New floor');
    await app.stored('stage', '"polygons":[]');
    await app.reload();
    await app.tab('Polygons');
    await app.sees(/Drop a picture/, '.panel');
  });
});
