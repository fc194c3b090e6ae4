// Every page of the guide, at phone width: its figures run, its links lead somewhere, and it is accessible.
/* global axe */

import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { test } from 'node:test';
import { inEachBrowser, PHONE, ROOT, withoutBrowser } from './support/harness.js';

const PAGES = readdirSync(join(ROOT, 'www/guide')).filter((name) => name.endsWith('.html'));
const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

withoutBrowser('the words of the guide', () => {
  test('each button that it names has that name in the app', () => {
    const guide = readFileSync(join(ROOT, 'www/guide/embedding.html'), 'utf8');
    const panel = readFileSync(join(ROOT, 'www/app/basics/SharePanel.tsx'), 'utf8');
    for (const [, name] of guide.matchAll(/“(.*?)”/g)) assert.ok(panel.includes(`label="${name}"`), name);
    assert.match(guide, /for an iframe\..*“Copy iframe”/);
  });

  test('each button on the way from a bug to a link has that name in the app', () => {
    const files = readdirSync(join(ROOT, 'www/app'), { recursive: true }).filter((name) => /\.tsx?$/.test(name));
    const app = files.map((name) => readFileSync(join(ROOT, 'www/app', name), 'utf8')).join('');
    const guide = readFileSync(join(ROOT, 'www/guide/bug-to-link.html'), 'utf8');
    for (const [, name] of guide.matchAll(/“(.*?)”/g)) {
      assert.ok(app.includes(`label="${name}"`) || app.includes(`title: '${name}'`), name);
    }
  });
});

inEachBrowser('the guide', ({ url, newPage }) => {
  for (const name of PAGES) {
    test(name, async () => {
      const page = await newPage(PHONE);
      await page.goto(url(`guide/${name}`));
      const traces = await page.$$eval('walkbox-player', (players) =>
        Promise.all(players.map((player) => player.ready.then(() => (player.pause(), player.trace())))),
      );
      assert.ok(traces.length > 0 && traces.every((trace) => trace.trim().includes('\n')));
      assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
      for (const href of await page.$$eval('a', (links) => links.map((link) => link.href))) {
        if (href.startsWith(url())) assert.ok((await fetch(href, { method: 'HEAD' })).ok, href);
      }
      await page.evaluate(AXE);
      const violations = await page.evaluate(async () => (await axe.run()).violations);
      assert.deepEqual(
        violations.filter(({ impact }) => ['serious', 'critical'].includes(impact)).map(({ id }) => id),
        [],
      );
    });
  }

  test('in the jam, no label is written over another', async () => {
    const page = await newPage(PHONE);
    await page.goto(url('guide/houses.html'));
    const labels = await page.$eval('walkbox-player[src*=corridor-local]', async (player) => {
      await player.ready;
      player.pause();
      player.scrollIntoView();
      for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
      const context = player.shadowRoot.querySelector('canvas').getContext('2d');
      const written = [];
      context.fillText = (text, x, y) => written.push({ x, y, width: context.measureText(text).width });
      player.seek(70);
      return written;
    });
    const overlap = (a, b) => a !== b && Math.abs(a.x - b.x) < (a.width + b.width) / 2 && Math.abs(a.y - b.y) < 8;
    assert.ok(labels.length >= 4);
    assert.deepEqual(
      labels.filter((label) => labels.some((other) => overlap(label, other))),
      [],
    );
  });

  test('a figure switches between the rule sets', async () => {
    const page = await newPage();
    await page.goto(url('guide/gates.html'));
    const trace = () => page.$eval('walkbox-player', (player) => player.ready.then(() => player.trace()));
    const before = await trace();
    await page.select('select', 'scummvm');
    assert.notEqual(await trace(), before);
  });
});
