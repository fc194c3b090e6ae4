// Runs the test files that are named, or else all of them. Each browser gets one process, and the two run side by side.
// Starting Firefox takes longer than most tests, so it is started once rather than for each file.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { parseArgs } from 'node:util';
import { selectedBrowsers } from './support/browsers.js';

const FOLDER = import.meta.dirname;

const { values, positionals } = parseArgs({ options: { name: { type: 'string' } }, allowPositionals: true });
const everyFile = readdirSync(FOLDER).filter((name) => name.endsWith('.test.js'));
const files =
  positionals.length > 0 ? positionals.map((file) => resolve(file)) : everyFile.map((name) => join(FOLDER, name));

/** Returns whether the tests passed. Those that need no browser run only in the first browser's process. */
async function runIn({ name }, index) {
  const flags = ['--test-reporter=spec', ...(values.name ? [`--test-name-pattern=${values.name}`] : [])];
  const env = { ...process.env, WALKBOX_BROWSER: name, WALKBOX_BROWSER_TESTS_ONLY: index > 0 ? '1' : '' };
  const child = spawn(process.execPath, [...flags, join(FOLDER, 'support/importAll.js'), ...files], {
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  createInterface(child.stdout).on('line', (line) => console.log(`${name.padEnd(8)} ${line}`));
  const [status] = await once(child, 'close');
  return status === 0;
}

const results = await Promise.all(selectedBrowsers().map(runIn));
process.exitCode = results.every(Boolean) ? 0 : 1;
