// Runs a suite in Chromium and in Firefox, against dist/ on a loopback server.

import assert from 'node:assert/strict';
import { resolve } from 'node:path';
import { after, afterEach, before, describe } from 'node:test';
import puppeteer from 'puppeteer-core';
import { serve } from '../../../www/serve/server.js';
import { BROWSERS } from './browsers.js';

export const ROOT = resolve(import.meta.dirname, '../../..');
export const DESKTOP = { width: 1440, height: 900 };
export const PHONE = { width: 390, height: 844, hasTouch: true };

/** Tests wait for conditions, never for a time. This only ends a wait that is never going to be met. */
const PATIENCE_MS = Number(process.env.WALKBOX_PATIENCE_MS ?? 120_000);

/**
 * Declares `suite` once for each browser, or only for the one that WALKBOX_BROWSER names.
 * It is given `{ name, url, newPage }`. Each `newPage()` is a fresh profile, closed when the test ends;
 * an uncaught error in it fails the test, unless the test takes it out of `page.errors`.
 */
export function inEachBrowser(title, suite, folder = resolve(ROOT, 'dist')) {
  for (const { name, options } of BROWSERS.filter(({ name }) => name === (process.env.WALKBOX_BROWSER ?? name))) {
    describe(`${title} (${name})`, () => {
      let browser, server;
      const pages = [];

      before(async () => {
        assert.ok(options.executablePath, `${name} was not found: install it, or set WALKBOX_${name.toUpperCase()}`);
        server = await serve(folder);
        browser = await puppeteer.launch({ ...options, timeout: PATIENCE_MS });
      });
      afterEach(async () => {
        const used = pages.splice(0);
        for (const page of used) await page.browserContext().close();
        assert.deepEqual(
          used.flatMap((page) => page.errors),
          [],
        );
      });
      after(async () => {
        server?.close();
        await browser?.close();
      });

      suite({
        name,
        url: (path = '') => server.url + path,
        async newPage(viewport = DESKTOP, contextOptions = {}) {
          const page = await (await browser.createBrowserContext(contextOptions)).newPage();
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
