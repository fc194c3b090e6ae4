// The browsers that the tests run in, and where to find them.

import { existsSync } from 'node:fs';
import { delimiter, resolve } from 'node:path';

const locate = (setting, programs) =>
  process.env[setting] ??
  programs
    .flatMap((program) => process.env.PATH.split(delimiter).map((folder) => resolve(folder, program)))
    .find((path) => existsSync(path));

export const BROWSERS = [
  {
    name: 'chromium',
    debianPackage: 'chromium',
    options: {
      browser: 'chrome',
      executablePath: locate('WALKBOX_CHROMIUM', [
        'chromium',
        'chromium-browser',
        'google-chrome',
        '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
      ]),
      args: [
        '--disable-gpu',
        '--disable-component-update',
        // Each new window would load these parts of the browser's own interface, which costs as much as loading the app.
        '--disable-features=SpareRendererForSitePerProcess,WebUIOmniboxPopup,WebUIOmniboxAimPopup,PreloadTopChromeWebUI,InitialWebUI,WebUIReloadButton',
        // Chromium will not start as root with its sandbox on.
        ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
      ],
    },
  },
  {
    name: 'firefox',
    debianPackage: 'firefox-esr',
    // In that version Puppeteer can neither set a viewport nor wait in a page that has a Content-Security-Policy.
    newerThan: 140,
    options: {
      browser: 'firefox',
      executablePath: locate('WALKBOX_FIREFOX', [
        'firefox-esr',
        'firefox',
        '/Applications/Firefox.app/Contents/MacOS/firefox',
      ]),
      extraPrefsFirefox: {
        // Lets a test read the clipboard back with no paste prompt.
        'dom.events.testing.asyncClipboard': true,
        // Puppeteer lets a page from `file:` load scripts, which a user's Firefox does not.
        'security.fileuri.strict_origin_policy': true,
      },
    },
  },
];

/** The browser that WALKBOX_BROWSER names, or else all of them. */
export function selectedBrowsers() {
  const wanted = process.env.WALKBOX_BROWSER;
  const selected = BROWSERS.filter(({ name }) => !wanted || name === wanted);
  if (selected.length === 0) throw new Error(`WALKBOX_BROWSER is "${wanted}", and must be chromium or firefox.`);
  return selected;
}
