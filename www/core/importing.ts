// Scenarios and floors from files of any kind. Only the app's wasm has these.

import { type FileRole, fileRole, importFile } from '#wasm';
import type { Scenario } from './types';
import { callWasm } from './wasm';

export type { FileRole } from '#wasm';

/** How many of a file's first bytes the wasm looks at to tell its kind. */
const HEAD_BYTES = 64 << 10;

export interface Imported {
  scenario: Scenario;
  /** A sentence for each thing that was skipped, rounded or guessed. */
  notes: string[];
  /** The number of a `.shp` file's picture. */
  picture?: number;
}

/** What a file is for, going by its first bytes. */
export async function roleOf(blob: Blob): Promise<FileRole> {
  const head = new Uint8Array(await blob.slice(0, HEAD_BYTES).arrayBuffer());
  return callWasm(() => fileRole(head));
}

/** The wasm's own form of `Imported`, with the scenario as JSON. */
export type ImportedFile = ReturnType<typeof importFile>;

export const parseImported = ({ json, notes, picture }: ImportedFile): Imported => ({
  scenario: JSON.parse(json) as Scenario,
  notes,
  picture,
});

/** Reads a scenario, a link or a floor. Throws what is wrong with it, or what else it seems to be. */
export function importScenario(source: string | Uint8Array): Imported {
  const bytes = typeof source === 'string' ? new TextEncoder().encode(source) : source;
  return parseImported(callWasm(() => importFile(bytes)));
}
