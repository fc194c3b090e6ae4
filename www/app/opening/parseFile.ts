// Reads a dropped text file, naming the file in any error.

import type { DroppedFile } from '../../core/types';
import { messageOf } from '../../core/wasm';

/** The wasm's limit on a text file, checked here before the file is read into memory. */
const MAX_TEXT_BYTES = 64 << 20;

/** `kind` is what the file should be, such as "a scenario". */
export async function parseFile<T>(
  { path, blob }: DroppedFile,
  kind: string,
  parse: (bytes: Uint8Array) => T,
): Promise<T> {
  try {
    if (blob.size > MAX_TEXT_BYTES) throw new Error(`it is over 64 MB, which is the limit for ${kind}.`);
    return parse(new Uint8Array(await blob.arrayBuffer()));
  } catch (cause) {
    throw new Error(`${path}: ${messageOf(cause)}`, { cause });
  }
}
