// Keeps the last game and scenario in the browser's store. Nothing on screen depends on that working.

import { effect, signal } from '@preact/signals';
import { clear, createStore, get, set, type UseStore } from 'idb-keyval';
import type { Game } from '../../core/game';
import { sharedScenario } from '../../core/share';
import type { DroppedFile } from '../../core/types';
import { type Origin, origin } from '../state/history';
import { inspectGame } from '../state/inspect';
import { attempt, notify } from '../state/notices';
import { isPlaying, scenario, session, tick } from '../state/stage';
import { sharing } from '../state/view';

const MS_BETWEEN_SAVES = 200;
/** Written beside each value. One of another format is passed over. */
const FORMAT = 1;

interface Stored {
  /** The game's one or two plain files, however large the archive was that they came in. */
  game: { name: string; bytes: Uint8Array<ArrayBuffer> }[];
  stage: { json: string; origin: Origin };
}

/** Whether there is anything to forget. */
export const isRemembering = signal(false);

let opened: UseStore | undefined;
const store = (): UseStore => (opened ??= createStore('walkbox', 'last'));
/** The user is told of a failing store once for each game. */
let hasWarned = false;

async function read<Key extends keyof Stored>(key: Key): Promise<Stored[Key] | undefined> {
  try {
    const found = await get<{ format: number; value: Stored[Key] }>(key, store());
    if (found) isRemembering.value = true;
    return found?.format === FORMAT ? found.value : undefined;
  } catch {
    // A forbidden store is mentioned when there is something to put in it.
    return undefined;
  }
}

async function write<Key extends keyof Stored>(key: Key, value: Stored[Key]): Promise<void> {
  try {
    await set(key, { format: FORMAT, value }, store());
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

export function rememberGame(game: Game): Promise<void> {
  hasWarned = false;
  return write('game', inspectGame(game).files());
}

export async function recallGame(): Promise<DroppedFile[] | undefined> {
  return (await read('game'))?.map(({ name, bytes }) => ({ path: name, blob: new Blob([bytes]) }));
}

export const recallStage = (): Promise<Stored['stage'] | undefined> => read('stage');

export async function forget(): Promise<void> {
  try {
    // Even with nothing known to be there: a write may be on its way, or another tab's may have come.
    await clear(store());
  } catch (error) {
    if (isRemembering.peek()) throw error;
  }
  isRemembering.value = false;
}

/** Set while the stage is ahead of the store. */
let timer: ReturnType<typeof setTimeout> | undefined;

function saveStage(): void {
  if (timer === undefined) return;
  clearTimeout(timer);
  timer = undefined;
  const [current, from] = [session.peek(), origin.peek()];
  // A scene is always at hand, and a link is still in the address: neither displaces the user's own work.
  if (!current || from === 'scene' || location.hash.length > 1) return;
  const json = attempt(() => JSON.stringify(sharedScenario(current, sharing())));
  if (json) void write('stage', { json, origin: from });
}

export function keepSavingStage(): void {
  effect(() => {
    void [scenario.value, sharing(), isPlaying.value || tick.value];
    timer ??= setTimeout(saveStage, MS_BETWEEN_SAVES);
  });
  // The last event that a page can count on before it is closed or reloaded.
  document.addEventListener('visibilitychange', saveStage);
}
