// Walkbox in Node, with no page.

import { readdir, readFile, stat } from 'node:fs/promises';
import { openAsBlob } from 'node:fs';
import { dirname, join, parse } from 'node:path';
import { type Game, openGame } from '../core/game';
import { parseScenario } from '../core/scenario';
import { Session } from '../core/session';
import type { Scenario } from '../core/types';
import { loadWasm } from '../core/wasm';

export type { Command, Rules, Scenario, View } from '../core/types';

export interface TraceOptions {
  /** The path of a game's folder or of one of its files. A scenario that carries its floor needs none. */
  game?: string;
}

let loading: Promise<void> | undefined;

/** The trace of a scenario, given as an object, as JSON or as a link. It is what `walkbox trace` prints. */
export async function trace(scenario: Scenario | string | Uint8Array, options: TraceOptions = {}): Promise<string> {
  await (loading ??= readFile(join(import.meta.dirname, 'walkbox-player.wasm')).then(loadWasm));
  const isText = typeof scenario === 'string' || scenario instanceof Uint8Array;
  const parsed = parseScenario(isText ? scenario : JSON.stringify(scenario));
  const game = options.game === undefined ? undefined : await gameAt(options.game);
  let session: Session | undefined;
  try {
    session = new Session(parsed, game);
    return session.trace();
  } finally {
    session?.handle.release();
    game?.handle.release();
  }
}

/** Among the files of a folder; or a file, and those beside it with the same stem. */
async function gameAt(path: string): Promise<Game> {
  const isFolder = (await stat(path)).isDirectory();
  const folder = isFolder ? path : dirname(path);
  const stem = (name: string): string => parse(name).name.toLowerCase();
  const entries = await readdir(folder, { withFileTypes: true });
  const files = entries.filter((entry) => !entry.isDirectory() && (isFolder || stem(entry.name) === stem(path)));
  return openGame(
    await Promise.all(files.map(async ({ name }) => ({ path: name, blob: await openAsBlob(join(folder, name)) }))),
  );
}
