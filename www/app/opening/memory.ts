// Keeps the last game and scenario in the browser's store. Nothing on screen depends on that working.

import { effect, signal, untracked } from '@preact/signals';
import { clear, createStore, get, set, type UseStore } from 'idb-keyval';
import type { Game } from '../../core/game';
import { sharedScenario } from '../../core/share';
import type { DroppedFile } from '../../core/types';
import { type Origin, origin } from '../state/history';
import { inspectGame } from '../state/inspect';
import { notify } from '../state/notices';
import { isPlaying, scenario, session, tick } from '../state/stage';
import { note, overlays, selectedId } from '../state/view';

const MS_BETWEEN_SAVES = 200;

interface Stored {
  /** The game's one or two plain files, however large the archive was that they came in. */
  game: { name: string; bytes: Uint8Array<ArrayBuffer> }[];
  stage: { json: string; origin: Origin };
}

/** Whether there is anything to forget. */
export const isRemembering = signal(false);

let opened: UseStore | undefined;
const store = (): UseStore => (opened ??= createStore('walkbox', 'last'));
let hasWarned = false;

async function read<Key extends keyof Stored>(key: Key): Promise<Stored[Key] | undefined> {
  try {
    const value = await get<Stored[Key]>(key, store());
    if (value) isRemembering.value = true;
    return value;
  } catch {
    // A forbidden store is mentioned when there is something to put in it.
    return undefined;
  }
}

async function write<Key extends keyof Stored>(key: Key, value: () => Stored[Key]): Promise<void> {
  try {
    await set(key, value(), store());
    isRemembering.value = true;
  } catch {
    if (hasWarned) return;
    hasWarned = true;
    notify({
      kind: 'warning',
      text: 'The browser’s storage is full or switched off, so this will not outlast a reload.',
      details: ['Everything on screen still works. To keep the scenario, copy a link or save it from Share.'],
    });
  }
}

export const rememberGame = (game: Game): Promise<void> => write('game', () => inspectGame(game).files());

export async function recallGame(): Promise<DroppedFile[] | undefined> {
  return (await read('game'))?.map(({ name, bytes }) => ({ path: name, blob: new Blob([bytes]) }));
}

export const recallStage = (): Promise<Stored['stage'] | undefined> => read('stage');

export async function forget(): Promise<void> {
  if (isRemembering.peek()) await clear(store());
  isRemembering.value = false;
}

let isSaving = false;
let isBehind = false;

async function saveStage(): Promise<void> {
  isBehind = true;
  if (isSaving) return;
  isSaving = true;
  while (isBehind) {
    // Waits first, so that neither a new frame nor a drag is held up.
    await new Promise((resolve) => setTimeout(resolve, MS_BETWEEN_SAVES));
    isBehind = false;
    const [current, from] = [session.peek(), origin.peek()];
    // A scene is always at hand, and a link is still in the address: neither displaces the user's own work.
    if (!current || from === 'scene' || location.hash.length > 1) continue;
    const sharing = { overlays: overlays.peek(), actor: selectedId.peek(), note: note.peek() };
    await write('stage', () => ({ json: JSON.stringify(sharedScenario(current, sharing)), origin: from }));
  }
  isSaving = false;
}

export function keepSavingStage(): void {
  effect(() => {
    void [scenario.value, overlays.value, note.value, isPlaying.value || tick.value];
    untracked(() => void saveStage());
  });
}
