// Declares the tests of every file on the command line in this one process, so that they share a browser.

import { basename } from 'node:path';
import { describe } from 'node:test';
import { pathToFileURL } from 'node:url';
import { keepBrowsersOpen } from './harness.js';

// The suites scope each file's hooks to that file.
describe('tests', () => {
  keepBrowsersOpen();
  for (const file of process.argv.slice(2)) describe(basename(file), () => import(pathToFileURL(file)));
});
