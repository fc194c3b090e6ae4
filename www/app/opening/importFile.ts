// Reads a dropped scenario or floor, naming the file in any error.

import { type Imported, parseImported } from '../../core/importing';
import type { DroppedFile } from '../../core/types';
import { Crash, messageOf } from '../../core/wasm';
import { inBackground } from '../background';
import { isCancellation, type Notice, notify } from '../state/notices';

/** The wasm's limit on a text file, checked here before the file is read into memory. */
const MAX_BYTES = 64 << 20;

export async function importFile({ path, blob }: DroppedFile): Promise<Imported> {
  try {
    if (blob.size > MAX_BYTES) throw new Error('it is over 64 MB, which is the limit for a scenario or a floor.');
    const bytes = new Uint8Array(await blob.arrayBuffer());
    return parseImported(await inBackground('Reading the file…', undefined, 'importFile', bytes));
  } catch (cause) {
    if (cause instanceof Crash || isCancellation(cause)) throw cause;
    throw new Error(`${path}: ${messageOf(cause)}`, { cause });
  }
}

/** Says what was skipped, rounded or guessed in a file, if anything was. */
export function showNotes({ path }: DroppedFile, notes: string[], action?: Notice['action']): void {
  if (notes.length > 0) notify({ kind: 'warning', text: `How ${path} was read:`, details: notes, action });
}
