// Inspecting a play: its timeline, scripts and values, "Why?", running until, entering rooms, and cuts.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { seriousFaults } from './support/access.js';
import { App } from './support/app.js';
import { DESKTOP, inEachBrowser, PHONE, ROOT } from './support/harness.js';
import { fileWith } from './support/packings.js';
import { commandLine, DEMO } from './support/scenes.js';

const WALKTHROUGH = JSON.parse(readFileSync(join(ROOT, 'tests/scripts/walkthrough.json'), 'utf8'));
/** The demo sets this variable when it is won. */
const WON = 130;

/** Skips the opening and enters the vault, where the door shuts behind Wren and locks box 5. Then she walks west. */
const IN_THE_VAULT = {
  walkbox: 1,
  play: {},
  ticks: 160,
  commands: [
    { tick: 20, op: 'click', x: 160, y: 72 },
    { tick: 30, op: 'key', key: 'Escape' },
    { tick: 42, op: 'room', room: 4, ego: 1, x: 246, y: 169 },
    { tick: 110, op: 'click', x: 70, y: 185 },
  ],
};

const rowsOf = (table) =>
  table
    .trim()
    .split('\n')
    .slice(1)
    .map((row) => row.split('\t'));

/** The ticks at which the command line sees a variable change. */
const changesOf = (play, variable) =>
  rowsOf(commandLine('trace', play, '--game', DEMO, '--vars'))
    .filter((row) => row[1] === `${variable}`)
    .map(([tick]) => Number(tick));

inEachBrowser('inspecting a play', ({ name, url, newPage }) => {
  async function pausedIn(play, tick, viewport = DESKTOP) {
    const app = await App.at(await newPage(viewport), url());
    await app.open(fileWith('play.json', { ...play, view: { tick, overlays: ['boxes'] } }));
    await reaches(app, tick);
    return app;
  }

  const reaches = (app, tick) => app.until((tick) => document.querySelector('walkbox-player').tick === tick, tick);
  const askWhy = (app, subject) => app.press(`Why? What last set ${subject}`);
  const markedLine = (app, pattern) => app.sees(pattern, '.listing [aria-current=true] code');
  const valueOf = async (app, label) => (await app.control(label)).evaluate((field) => field.value);

  test('the timeline marks every room and cutscene of a play that has not been watched', async () => {
    const app = await pausedIn(WALKTHROUGH, 0);
    const rooms = rowsOf(commandLine('trace', WALKTHROUGH, '--game', DEMO, '--vars')).filter((row) => row[1] === '4');
    await app.until((count) => document.querySelectorAll('.visit').length === count, rooms.length);
    const titles = await app.page.$$eval('.visit', (visits) => visits.map((one) => `${one.textContent} ${one.title}`));
    for (const [index, [tick, , room]] of rooms.entries()) {
      assert.match(titles[index], new RegExp(`^${room} .*from tick ${tick}$`));
    }
    assert.ok((await app.page.$$('.cutscene')).length > rooms.length);
    await app.page.click('.visit[title^=vault]');
    await reaches(app, Number(rooms.find((row) => row[2] === '4')[0]));
    await app.until(() => document.querySelector('.track input').ariaValueText.endsWith('vault, in a cutscene'));
  });

  test('a short visit shows its room’s number whole or not at all', async () => {
    const app = await pausedIn({ ...WALKTHROUGH, ticks: 6000 }, 0, PHONE);
    await app.until((count) => document.querySelectorAll('.visit').length >= count, changesOf(WALKTHROUGH, 4).length);
    const numberShown = (visit) => {
      const number = visit.firstElementChild.getBoundingClientRect();
      const box = visit.getBoundingClientRect();
      if (number.top >= box.bottom - 1) return 'hidden';
      return number.right <= box.right ? 'whole' : 'cut';
    };
    const visits = await app.page.$$('.visit');
    const shown = await Promise.all(visits.map((visit) => visit.evaluate(numberShown)));
    assert.deepEqual(new Set(shown), new Set(['whole', 'hidden']));
  });

  test('the guide’s case: "Why?" leads from a locked box to the tick and the line that locked it', async () => {
    const guide = readFileSync(join(ROOT, 'www/guide/bug-to-link.html'), 'utf8');
    const app = await App.at(await newPage(), url(/#w1-[\w-]+/.exec(guide)[0]));
    await reaches(app, 140);
    await app.press('Why?', '.toolbar');
    await app.clickAt(250, 140);
    const answer = await app.sees(/by script 200 of room 4/, '.why-card [role=status]');
    assert.ok(guide.includes(`<mark>000c  ${await markedLine(app, /./)}</mark>`));
    const tick = Number(/tick (\d+)/.exec(answer)[1]);
    await app.press(`Go to tick ${tick}`);
    await reaches(app, tick);
    await app.tab('Boxes');
    const isLocked = async () => (await app.control('Lock box 5')).evaluate(({ checked }) => checked);
    assert.equal(await isLocked(), true);
    await app.seek(tick - 1);
    assert.equal(await isLocked(), false);
  });

  test('"Why?" on an actor gives the line that sent her, and the one that put her there', async () => {
    const app = await pausedIn(IN_THE_VAULT, 115);
    await app.press({ start: 'Why this walk?' });
    await app.sees(/^Set at tick 110 by script \d+/, '.why-card [role=status]');
    await markedLine(app, /walk.*VAR_VIRT_MOUSE_X/);
    await app.press('Place', '.why-card');
    await app.sees(/^Set at tick 42 by script \d+ of room 4/, '.why-card [role=status]');
    await markedLine(app, /put\(1, 246, 122\b/);
  });

  test('running until a variable changes, or a room is entered, stops on that tick', async () => {
    const app = await pausedIn(WALKTHROUGH, 100);
    await app.press('Run until room 3 is entered');
    await app.sees(/^The room/, '.why-card h2');
    const rooms = rowsOf(commandLine('trace', WALKTHROUGH, '--game', DEMO, '--vars'));
    assert.equal(await app.tick(), Number(rooms.find((row) => row[1] === '4' && row[2] === '3')[0]));

    await app.tab('Variables');
    await app.enter('Search variables', WON);
    await askWhy(app, `var${WON}`);
    await app.sees(/^Nothing has set this/, '.why-card [role=status]');
    await app.press('Run until it changes');
    await markedLine(app, /^var130 = 1$/);
    assert.deepEqual([await app.tick()], changesOf(WALKTHROUGH, WON));
    await app.tab('Variables');
    await app.press('Changed');
    await app.sees(/^var130 was 0/, '.value.changed');
  });

  test('what does not come by itself is waited for while the user plays', async () => {
    const app = await pausedIn(IN_THE_VAULT, 159);
    await app.press({ start: 'Why this walk?' });
    await app.press('Run until it changes');
    await app.sees(/^Waiting for a change in Wren’s walk/, '.caption .aside');
    assert.deepEqual(await app.player(({ tick, ticks }) => [tick, ticks]), [159, 160]);
    await app.clickAt(200, 185);
    await app.sees(/^Set at tick (?!110)/, '.why-card [role=status]');
    assert.equal(await app.player(({ paused }) => paused), true);
    assert.equal(await app.has('Stop waiting'), false);
  });

  test('edits of variables and objects are commands, which replay and can be undone', async () => {
    const app = await pausedIn(IN_THE_VAULT, 100);
    await app.tab('Variables');
    await app.enter('Search variables', 300);
    await app.enter('var300', -7);
    await app.sees(/^var300 was 0/, '.value.changed');
    await app.press('bit300');
    await askWhy(app, 'var300');
    await app.sees(/^Set at tick 100 by a command/, '.why-card [role=status]');

    await app.tab('Objects');
    await app.choose('State of chest', 2);
    await app.enter('Search objects', 'lemon');
    await app.choose('Owner of lemon', 1);
    await (
      await app.control('Search objects')
    ).evaluate((field) => {
      field.value = '';
      field.dispatchEvent(new Event('input'));
    });
    await app.sees(/^lemon/, '[aria-label=Inventory] .changed');

    const edited = await app.scenario();
    const ops = edited.commands.filter(({ tick }) => tick >= 100).map(({ op }) => op);
    assert.deepEqual(ops, ['variable', 'bit', 'object-state', 'give', 'click']);
    assert.deepEqual(changesOf(edited, 300), [100]);
    for (let step = 0; step < 4; step++) await app.press('Undo', '.timeline');
    await app.tab('Variables');
    assert.equal(await valueOf(app, 'var300'), '0');
  });

  test('the slots say what they wait for, and a search finds lines in all scripts', async () => {
    const app = await pausedIn(IN_THE_VAULT, 50);
    await app.tab('Scripts');
    await app.sees(/of room 4 waits for actor 1 to arrive/, '.slots button');
    await app.page.$$eval('.slots button', (all) => all.find((one) => one.textContent.includes('arrive')).click());
    await markedLine(app, /wait/);
    await app.seek(65);
    await app.sees(/of room 4 waits for a delay/, '.slots [aria-pressed=true]');

    const listed = commandLine('scripts', DEMO).split('\n');
    const expected = listed.filter((line) => /^ .*kipper/i.test(line)).length;
    assert.ok(expected > 3);
    await app.enter('Search all scripts', 'KIPPER');
    await app.sees(new RegExp(`^${expected} lines$`), '.panel h2');
    await app.page.click('.places button');
    await markedLine(app, /[kK]ipper/);
    await app.press('Back to the results');
    await app.sees(new RegExp(`^${expected} lines$`), '.panel h2');
  });

  test('a room that is looked at lists its locks, and entering it runs them', async () => {
    const app = await App.at(await newPage(), url());
    await app.enterRoom(4);
    await app.tab('Boxes');
    await app.sees(/set_flags\(5, 128\)/, '.places');
    await app.sees(/rebuild_matrix/, '.places');
    const isLocked = () => document.querySelectorAll('.table [role=switch]')[4]?.checked;
    assert.equal(await app.page.evaluate(isLocked), false);
    await app.press('Enter room 4');
    await app.until(isLocked);
    assert.equal(await app.text('.notice.warning'), '');
    await app.press('Enter room 3');
    await app.sees(/^street$/, '.stage-title h2');
    const entered = (await app.scenario()).commands.filter(({ op }) => op === 'room').map(({ room }) => room);
    assert.deepEqual(entered, [4, 3]);
  });

  test('a walk ordered in the past starts a new future, and Undo brings back the old one', async () => {
    const app = await pausedIn(WALKTHROUGH, 700);
    await app.press('Walk', '.toolbar');
    await app.clickAt(100, 185);
    await app.sees(/new future from tick 700/, '.notice');
    const later = (await app.scenario()).commands.filter(({ tick }) => tick > 700);
    assert.deepEqual(
      later.map(({ tick, op }) => [tick, op]),
      [[701, 'walk']],
    );
    await app.press('Undo', '.timeline');
    await reaches(app, 700);
    assert.deepEqual((await app.scenario()).commands, WALKTHROUGH.commands);
  });

  test('a cut opens in a fresh profile, needs no game, and finishes the walk that was under way', async () => {
    const app = await pausedIn({ ...IN_THE_VAULT, ticks: 116 }, 115);
    const walking = await app.actor();
    await app.tab('Share');
    await app.enter('Note', 'Too far west');
    const link = await app.copy('Cut this walk');
    assert.ok(link.length < 1000);

    const other = await App.at(await newPage(), link);
    await other.sees(/^Too far west$/, '.note');
    assert.equal((await other.scenario()).play, undefined);
    assert.deepEqual({ ...(await other.actor()), tick: 0 }, { ...walking, tick: 0 });

    const withoutTicks = (rows) => rows.map((row) => row.slice(1).join(' '));
    const cut = rowsOf(commandLine('trace', link));
    const played = rowsOf(commandLine('trace', IN_THE_VAULT, '--game', DEMO)).filter(([tick]) => tick >= 42);
    assert.deepEqual(withoutTicks(cut), withoutTicks(played).slice(0, cut.length));
    assert.match(withoutTicks(cut).at(-1), /^1 70 185 .* 0$/);
  });

  test('looking back, running until and cutting a long play can each be cancelled on the way', async () => {
    const app = await pausedIn({ ...IN_THE_VAULT, ticks: 2_000_000 }, 30_000);
    await app.tab('Variables');
    await app.enter('Search variables', WON);
    let cancelled = await app.cancelWhenOffered('Looking back');
    await askWhy(app, `var${WON}`);
    await cancelled();
    await app.idle();
    assert.equal(await app.page.$('.why-card'), null);

    await app.tab('Share');
    cancelled = await app.cancelWhenOffered('Cutting the walk');
    await app.press('Cut this walk');
    await cancelled();
    await app.idle();
    assert.doesNotMatch(await app.text('.panel'), /Link to the cut/);

    await app.press('Run until room 3 is entered');
    await app.until(() => document.querySelector('walkbox-player').tick > 30_000);
    await app.page.$eval('.working button', (cancel) => cancel.click());
    await app.idle();
    assert.ok((await app.tick()) < 1_000_000);
  });

  // Each browser takes one theme at each width, and the other browser takes the other.
  for (const [viewport, isDark] of [
    [DESKTOP, name === 'chromium'],
    [PHONE, name !== 'chromium'],
  ]) {
    test(`every panel passes axe and fits in a play at ${viewport.width} px`, async () => {
      const app = await pausedIn(IN_THE_VAULT, 115, viewport);
      const check = async (what) => {
        await app.idle();
        await app.painted();
        assert.doesNotMatch(await app.text('.panel'), /This panel failed/, what);
        assert.deepEqual(await seriousFaults(app.page), [], what);
        assert.ok((await app.page.evaluate(() => document.documentElement.scrollWidth)) <= viewport.width, what);
      };
      if (isDark) await app.press('Dark theme');
      for (const title of await app.page.$$eval('.tabs button', (tabs) =>
        tabs.flatMap((tab) => tab.title.split(', ')),
      )) {
        await app.tab(title);
        await check(title);
      }
      await app.tab('Actors');
      await app.press({ start: 'Why this walk?' });
      await markedLine(app, /walk/);
      await check('an answer');
      await app.enter('Search all scripts', 'script 1');
      await app.sees(/lines?$/, '.panel h2');
      await check('a search');
      assert.equal(await app.text('.notice.error'), '');
    });
  }
});
