// Scenarios for the embed's tests, and what the command line makes of them.

import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from './harness.js';

export const DEMO = join(ROOT, 'dist/demo');

const rect = (left, top, right, bottom) => ({
  corners: [
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
  ],
});

export const CORNER = {
  walkbox: 1,
  ticks: 60,
  floor: { boxes: { list: [rect(30, 90, 160, 180), rect(160, 140, 290, 180)] } },
  commands: [
    { tick: 0, op: 'put', actor: 1, x: 50, y: 110 },
    { tick: 2, op: 'walk', actor: 1, x: 270, y: 160 },
  ],
};

export const inline = (scenario, attributes = '') =>
  `<walkbox-player ${attributes}><script type="application/json">` +
  `${JSON.stringify(scenario).replaceAll('<', '\\u003c')}</script></walkbox-player>`;

/** What `walkbox COMMAND SCENARIO …` prints. A scenario is an object, a path or a link. */
export function commandLine(command, scenario, ...rest) {
  const folder = mkdtempSync(join(tmpdir(), 'walkbox-scene-'));
  const file = join(folder, 'scenario.json');
  writeFileSync(file, JSON.stringify(scenario));
  try {
    const source = typeof scenario === 'string' ? scenario : file;
    return execFileSync(join(ROOT, 'target/debug/walkbox'), [command, source, ...rest], {
      encoding: 'utf8',
      maxBuffer: Infinity,
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
}
