// The demo game on disk, in every packing that `gamekit` writes.

import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from './harness.js';

export const SCRATCH = mkdtempSync(join(tmpdir(), 'walkbox-app-'));
process.on('exit', () => rmSync(SCRATCH, { recursive: true, force: true }));
execFileSync(join(ROOT, 'target/debug/gamekit'), [SCRATCH]);

export const folderOf = (packing) => join(SCRATCH, packing);

export const filesOf = (packing) =>
  readdirSync(folderOf(packing), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));

/** Writes a file for the page to open, and returns its path. */
export function fileWith(name, contents) {
  const path = join(mkdtempSync(join(SCRATCH, 'file-')), name);
  writeFileSync(path, typeof contents === 'string' || Buffer.isBuffer(contents) ? contents : JSON.stringify(contents));
  return path;
}
