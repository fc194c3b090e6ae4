// Walkbox in Node, with no page.

import { readdir, readFile, stat } from 'node:fs/promises';
import { openAsBlob } from 'node:fs';
import { dirname, join, parse, sep } from 'node:path';
import { type Game, openGame } from '../core/game';
import { importScenario } from '../core/importing';
import { Session } from '../core/session';
import type { DroppedFile, Scenario } from '../core/types';
import { loadWasm } from '../core/wasm';

export type { Command, Rules, Scenario, View } from '../core/types';

export interface TraceOptions {
  /** The path of a game's folder, of one of its files, or of a zip. A scenario that carries its floor needs none. */
  game?: string;
  /** Called with a sentence for each thing that was skipped, rounded or guessed in reading the scenario or floor. */
  onNote?: (note: string) => void;
}

let loading: Promise<void> | undefined;

/** What `walkbox trace` prints for a scenario: an object, a link, or the contents of its file or of any floor's. */
export async function trace(scenario: Scenario | string | Uint8Array, options: TraceOptions = {}): Promise<string> {
  loading ??= readFile(join(import.meta.dirname, 'walkbox-headless.wasm')).then(loadWasm);
  await loading;
  const isText = typeof scenario === 'string' || scenario instanceof Uint8Array;
  const { scenario: parsed, notes } = importScenario(isText ? scenario : JSON.stringify(scenario));
  for (const note of notes) options.onNote?.(note);
  const game = options.game === undefined ? undefined : await gameAt(options.game);
  let session: Session | undefined;
  try {
    session = new Session(parsed, game);
    return session.trace();
  } finally {
    session?.handle.free();
    game?.handle.free();
  }
}

/** Opens the game among the files under a folder, or in a file and those beside it with the same stem. */
async function gameAt(path: string): Promise<Game> {
  const isFolder = (await stat(path)).isDirectory();
  const folder = isFolder ? path : dirname(path);
  const stem = (name: string): string => parse(name).name.toLowerCase();
  const files: DroppedFile[] = [];
  const names = await readdir(folder, { recursive: isFolder });
  for (const name of names.sort()) {
    if (!isFolder && stem(name) !== stem(path)) continue;
    const file = join(folder, name);
    // A broken symbolic link need not stop the rest.
    const stats = await stat(file).catch(() => undefined);
    if (stats?.isFile()) files.push({ path: name.replaceAll(sep, '/'), blob: await openAsBlob(file) });
  }
  return openGame(files);
}
