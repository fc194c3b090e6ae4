// Runs a suite in Chromium and in Firefox, against dist/ on a loopback server.

import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { after, afterEach, before, describe } from 'node:test';
import puppeteer from 'puppeteer-core';
import { serve } from '../../../www/serve/server.js';
import { selectedBrowsers } from './browsers.js';

export const ROOT = resolve(import.meta.dirname, '../../..');
/** A quick build has no types, and each of its embeds has the app's wasm. */
export const IS_QUICK_BUILD = !existsSync(resolve(ROOT, 'dist/walkbox-player.d.ts'));
export const DESKTOP = { width: 1440, height: 900 };
export const PHONE = { width: 390, height: 844, hasTouch: true };

/** Tests wait for conditions, never for a time. This only ends a wait that is never going to be met. */
const PATIENCE_MS = Number(process.env.WALKBOX_PATIENCE_MS ?? 120_000);

/** For each browser that is open, by name: its launch, once a test has asked for a page. */
const openBrowsers = new Map();

/** Returns a function that gives a browser. The browser lasts as long as the outermost suite that calls this. */
function useBrowser({ name, options }) {
  let isOwner = false;
  before(() => {
    isOwner = !openBrowsers.has(name);
    if (isOwner) openBrowsers.set(name, {});
  });
  after(async () => {
    if (!isOwner) return;
    const { launch } = openBrowsers.get(name);
    openBrowsers.delete(name);
    await (await launch)?.close();
  });
  return () => {
    assert.ok(options.executablePath, `${name} was not found: install it, or set WALKBOX_${name.toUpperCase()}`);
    return (openBrowsers.get(name).launch ??= puppeteer.launch({ ...options, timeout: PATIENCE_MS }));
  };
}

/** Makes all of the suites inside the present one share their browsers. */
export const keepBrowsersOpen = () => selectedBrowsers().forEach(useBrowser);

/** Declares tests that need no browser. `run.js` has a process for each browser, and only one of those runs them. */
export function withoutBrowser(title, suite) {
  if (!process.env.WALKBOX_BROWSER_TESTS_ONLY) describe(title, suite);
}

/**
 * Declares `suite` once for each browser, or only for the one that WALKBOX_BROWSER names.
 * It is given `{ name, url, newPage }`. Each `newPage()` is a fresh profile, closed when the test ends;
 * an uncaught error in it fails the test, unless the test takes it out of `page.errors`.
 */
export function inEachBrowser(title, suite, folder = resolve(ROOT, 'dist')) {
  for (const kind of selectedBrowsers()) {
    const { name } = kind;
    describe(`${title} (${name})`, () => {
      const browser = useBrowser(kind);
      let server;
      const pages = [];

      before(async () => {
        server = await serve(folder);
      });
      afterEach(async () => {
        const used = pages.splice(0);
        for (const page of used) await page.browserContext().close();
        assert.deepEqual(
          used.flatMap((page) => page.errors),
          [],
        );
      });
      after(() => server?.close());

      suite({
        name,
        url: (path = '') => server.url + path,
        async newPage(viewport = DESKTOP, contextOptions = {}) {
          const context = await (await browser()).createBrowserContext(contextOptions);
          const page = await context.newPage();
          pages.push(page);
          page.errors = [];
          page.on('pageerror', (error) => page.errors.push(error.message));
          page.setDefaultTimeout(PATIENCE_MS);
          await page.setViewport(viewport);
          return page;
        },
      });
    });
  }
}
