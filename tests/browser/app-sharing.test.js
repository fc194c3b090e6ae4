// Links, bug reports, embed code and files from the app.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { App } from './support/app.js';
import { inEachBrowser } from './support/harness.js';
import { filesOf, fileWith } from './support/packings.js';
import { commandLine, CORNER } from './support/scenes.js';

const MARKUP = '<img src=x onerror="window.hit=1"> **bold** [a](b)';

inEachBrowser('sharing', ({ name, url, newPage }) => {
  /** A walk in a release that is not the page's own demo. */
  async function afterAWalk() {
    const app = await App.at(await newPage(), url());
    await app.open(...filesOf('damaged-costume'));
    await app.enterRoom(4);
    await app.walkTo(245, 120);
    await app.seek(12);
    await app.press('Boxes', '.layers');
    await app.tab('Share');
    await app.enter('Note', MARKUP);
    return app;
  }

  test('a link replays in a fresh profile: without art, then with the game, then against another release', async () => {
    const sender = await afterAWalk();
    const link = await sender.copy('Copy link', 'header');
    const [trace, picture] = [await sender.trace(), await sender.picture()];

    const page = await newPage();
    const requests = [];
    page.on('request', (request) => requests.push(request.url()));
    const app = await App.at(page, `${link}.`);
    assert.equal(await app.trace(), trace);
    assert.equal(await app.tick(), 12);
    assert.equal(await app.text('.note'), MARKUP);
    assert.equal(await page.$('.note img'), null);
    await app.sees(/^Boxes$/, '.layers [aria-pressed=true]');
    await app.sees(/without the art/, '.caption');
    assert.deepEqual(
      requests.filter((address) => !address.startsWith(url())),
      [],
    );

    await app.open(...filesOf('damaged-costume'));
    assert.equal(await app.trace(), trace);
    assert.ok((await app.picture()) === picture);

    await app.open(...filesOf('faulty'));
    await app.sees(/another release.*matrix/, '.notice');
    assert.equal(await app.trace(), trace);
    await app.press('Start afresh');
    assert.equal((await app.scenario()).game, undefined);
    assert.equal(await page.evaluate(() => location.hash), '');
  });

  test('a link keeps the ghost and the whole room', async () => {
    const sender = await App.at(await newPage(), url());
    await sender.seek(30);
    await sender.press('Whole room');
    await sender.tab('Rules');
    await sender.press('Show ScummVM as a ghost');
    const [link, picture] = [await sender.copy('Copy link'), await sender.picture()];
    const app = await App.at(await newPage(), link);
    await app.painted();
    assert.ok((await app.picture()) === picture);
  });

  test('a link opens in a page that is already up, and one that is cut short says so', async () => {
    const app = await App.at(await newPage(), url());
    const fragment = commandLine('link', CORNER).trim();
    await app.page.evaluate((hash) => (location.hash = hash), fragment);
    await app.sees(/Walk boxes/, '.stage-title');
    assert.equal(await app.trace(), commandLine('trace', CORNER));
    await app.page.evaluate((hash) => (location.hash = hash), fragment.slice(0, -20));
    await app.sees(/cut short/, '[role=alert]');
    assert.equal(await app.trace(), commandLine('trace', CORNER));
    await app.reload();
    await app.sees(/cut short/, '[role=alert]');
    assert.ok((await app.actors()).length > 0);
  });

  test('the bug report, the embed code and every file are of what is on the stage', async () => {
    const app = await afterAWalk();
    const trace = await app.trace();
    const link = await app.copy('Copy link', '.panel');
    assert.equal(commandLine('trace', link), trace);
    const report = await app.copy('Copy as bug report');
    assert.ok(report.includes(link) && /grogvm/.test(report));
    assert.match(report, RegExp(trace.split('\n')[13].replaceAll('\t', '[\\s|*]+')));

    const embedded = await newPage();
    await embedded.goto(url('embed.html'));
    await embedded.setContent(await app.copy('Copy embed code'));
    await embedded.waitForFunction(() => document.querySelector('walkbox-player').ticks > 0, { polling: 25 });
    assert.equal(await embedded.$eval('walkbox-player', (player) => player.trace()), trace);
    await app.page.bringToFront();
    assert.match(await app.copy('Copy iframe'), /^<iframe src="http.*embed\.html/);

    assert.equal(`${(await app.save('Save trace')).bytes}`, trace);
    assert.equal((await app.save('PNG')).bytes.readUInt32BE(16), 640);
    await app.enter('GIF to tick', 5);
    assert.equal((await app.save('GIF')).bytes.toString('latin1', 0, 6), 'GIF89a');
    const svg = `${(await app.save('SVG')).bytes}`;
    assert.ok(svg.includes('<svg') && !svg.includes('<img'));

    const saved = await app.save('Save scenario');
    await app.enterRoom(1);
    await app.open(fileWith(saved.name, saved.bytes));
    assert.deepEqual([await app.trace(), await app.tick(), await app.text('.note')], [trace, 12, MARKUP]);
  });

  test('a link reaches the real clipboard, and is shown instead where that is refused', async () => {
    const page = await newPage();
    if (name === 'chromium')
      await page.browserContext().overridePermissions(url(), ['clipboard-read', 'clipboard-sanitized-write']);
    const app = await App.at(page, url());
    await app.press('Copy link');
    await app.sees(/Link copied/, '.notice');
    const link = await page.evaluate(() => navigator.clipboard.readText());
    assert.ok(link.startsWith(`${url()}#`));

    await page.evaluate(() => Object.defineProperty(navigator, 'clipboard', { value: undefined }));
    await app.press('Copy link');
    await app.sees(/would not let the page copy/, '.notice');
    assert.equal(await page.$eval('textarea[readonly]', (box) => box.value), link);
  });

  test('a scenario that comes before its game waits for it', async () => {
    const app = await App.at(await newPage(), url());
    await app.open(...filesOf('two-games'));
    await (await app.page.waitForSelector('dialog ::-p-text(SHORT)')).click();
    await app.sees(/1 room$/, '.library .hint');
    await app.open(fileWith('vault.json', { walkbox: 1, room: 4, ticks: 7 }));
    await app.sees(/no room 4.*open that game/, '[role=alert]');
    await app.open(...filesOf('pair'));
    const { room, ticks } = await app.scenario();
    assert.deepEqual([room, ticks], [4, 7]);
  });
});
