// The saves that this browser holds for this site. Each has a key of its own, so no tab writes over another's.

import { createStore, del, get, set, type UseStore, values } from 'idb-keyval';
import type { Release } from '../../../core/play';

/** The version of a record. One of another version is left alone. */
const FORMAT = 1;

export interface Save {
  id: string;
  game: Release;
  /** Missing in an automatic save. */
  name?: string;
  /** In milliseconds since 1970. */
  time: number;
  /** The screen, as a `data:` address. */
  thumbnail: string;
  /** What the save's file holds. */
  json: string;
}

interface SaveRecord {
  format: number;
  value: Save;
}

let openedStore: UseStore | undefined;
const store = (): UseStore => (openedStore ??= createStore('walkbox-saves', 'saves'));

/** `crypto.randomUUID` is missing on a page that is served without TLS. */
export const newSaveId = (): string => crypto.getRandomValues(new Uint32Array(3)).join('-');

/** Rejects if the store is full or forbidden. */
export async function writeSave(save: Save): Promise<void> {
  await set(save.id, { format: FORMAT, value: save } satisfies SaveRecord, store());
}

/** The saves of any release of a game, newest first. Rejects if the store is forbidden. */
export async function listSaves({ name, version, fingerprint }: Release): Promise<Save[]> {
  const records = await values<SaveRecord>(store());
  return records
    .filter(({ format }) => format === FORMAT)
    .map(({ value }) => value)
    .filter(({ game }) => game.fingerprint === fingerprint || (game.name === name && game.version === version))
    .sort((a, b) => b.time - a.time);
}

/** Deletes a save, unless another tab has written a later one in its place. */
export async function deleteSave({ id, time }: Save): Promise<void> {
  const stored = await get<SaveRecord>(id, store());
  if (stored?.value.time === time) await del(id, store());
}
