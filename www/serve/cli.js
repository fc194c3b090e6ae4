#!/usr/bin/env node
// `walkbox-serve`: runs the app from the `dist` folder of this package.

import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { serve } from './server.js';

const DEFAULT_PORT = 8320;
const MAX_PORT = 65535;
const USAGE = `Usage: walkbox-serve [--port PORT]

Serves the Walkbox app to this machine only. Without --port it takes ${DEFAULT_PORT}, or any free port if that is taken.`;

function start(folder, port) {
  if (port === undefined) return serve(folder, DEFAULT_PORT).catch(() => serve(folder));
  if (!/^\d+$/.test(port) || Number(port) > MAX_PORT) throw new Error(`"${port}" is not a port from 0 to ${MAX_PORT}.`);
  return serve(folder, Number(port));
}

try {
  const { values } = parseArgs({ options: { port: { type: 'string' }, help: { type: 'boolean', short: 'h' } } });
  if (values.help) {
    console.log(USAGE);
  } else {
    const folder = resolve(import.meta.dirname, '../../dist');
    if (!existsSync(folder)) throw new Error(`${folder} is missing. Run "cargo xtask build" first.`);
    const { url } = await start(folder, values.port);
    console.log(`Walkbox is at ${url} (Ctrl+C stops it)`);
  }
} catch (error) {
  console.error(`walkbox-serve: ${error.message}`);
  process.exitCode = 1;
}
