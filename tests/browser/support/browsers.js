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
      // Chromium will not start as root with its sandbox on.
      args: ['--disable-gpu', '--disable-component-update', ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])],
    },
  },
  {
    name: 'firefox',
    debianPackage: 'firefox-esr',
    options: {
      browser: 'firefox',
      executablePath: locate('WALKBOX_FIREFOX', [
        'firefox-esr',
        'firefox',
        '/Applications/Firefox.app/Contents/MacOS/firefox',
      ]),
      // Lets a test read the clipboard back with no paste prompt.
      extraPrefsFirefox: { 'dom.events.testing.asyncClipboard': true },
    },
  },
];
