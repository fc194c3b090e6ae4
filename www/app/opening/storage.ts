// Keeps the last game, scenario and picture in the browser's store. Nothing on screen depends on that working.

import { effect, signal } from '@preact/signals';
import { clear, createStore, get, set, type UseStore } from 'idb-keyval';
import type { Game } from '../../core/game';
import { sharedScenario } from '../../core/share';
import type { DroppedFile } from '../../core/types';
import { type Origin, scenarioOrigin } from '../state/history';
import { inspectGame } from '../state/inspect';
import { tryOrReport, notify } from '../state/notices';
import { isPlay, isPlaying, scenario, session, tick } from '../state/stage';
import { backdrop, shareOptions } from '../state/view';
import { fileOfPicture, type PictureFile } from './pictures';

const MS_BETWEEN_SAVES = 200;
/** The version of what is stored, written beside each value. A value of another version is ignored. */
const FORMAT = 1;

export interface StoredStage {
  json: string;
  origin: Origin;
  /** The id of the picture under the floor, if there is one. */
  pictureId?: number;
}

interface Stored {
  /** The game's one or two plain files, however large the archive was that they came in. */
  game: { name: string; bytes: Uint8Array<ArrayBuffer> }[];
  stage: StoredStage;
  /** Apart from the stage, which is written far more often. */
  picture: PictureFile | undefined;
}

/** Whether the store is known to hold anything. */
export const hasStoredData = signal(false);

let openedStore: UseStore | undefined;
const store = (): UseStore => (openedStore ??= createStore('walkbox', 'last'));
/** Whether the user has been told, since the last game was opened, that the store fails. */
let hasWarned = false;

async function read<Key extends keyof Stored>(key: Key): Promise<Stored[Key] | undefined> {
  try {
    const found = await get<{ format: number; value: Stored[Key] }>(key, store());
    if (found) hasStoredData.value = true;
    return found?.format === FORMAT ? found.value : undefined;
  } catch {
    // If the store is forbidden, `write` warns of that once there is something to lose.
    return undefined;
  }
}

async function write<Key extends keyof Stored>(key: Key, value: Stored[Key]): Promise<void> {
  try {
    await set(key, { format: FORMAT, value }, store());
    hasStoredData.value = true;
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

export function storeGame(game: Game): Promise<void> {
  hasWarned = false;
  return write('game', inspectGame(game).files());
}

export async function storedGame(): Promise<DroppedFile[] | undefined> {
  const files = await read('game');
  return files?.map(({ name, bytes }) => ({ path: name, blob: new Blob([bytes]) }));
}

export const storedStage = (): Promise<StoredStage | undefined> => read('stage');

/** The id of the picture that this page last read or wrote. */
let storedPictureId: number | undefined;

export async function storedPicture(id: number | undefined): Promise<Blob | undefined> {
  const file = id === undefined ? undefined : await read('picture');
  if (!file || file.id !== id) return undefined;
  storedPictureId = id;
  return new Blob([file.bytes]);
}

/** Stores the picture under the floor if that has changed, and returns its id. */
function storePicture(): number | undefined {
  const picture = backdrop.peek();
  const file = picture && fileOfPicture(picture);
  if (file?.id !== storedPictureId) void write('picture', file);
  storedPictureId = file?.id;
  return storedPictureId;
}

export async function clearStorage(): Promise<void> {
  try {
    // Cleared even if nothing is known to be there: a write may be under way, here or in another tab.
    await clear(store());
  } catch (error) {
    if (hasStoredData.peek()) throw error;
  }
  storedPictureId = undefined;
  hasStoredData.value = false;
}

/** Set while the stage has changes that are not yet stored. */
let timer: ReturnType<typeof setTimeout> | undefined;

function storeStage(): void {
  if (timer === undefined) return;
  clearTimeout(timer);
  timer = undefined;
  const current = session.peek();
  const origin = scenarioOrigin.peek();
  // A demo scene, or a link that is still in the address, can be had again, so neither replaces the user's stored work.
  if (!current || origin === 'scene' || location.hash.length > 1) return;
  const json = tryOrReport(() => JSON.stringify(sharedScenario(current, shareOptions())));
  if (json) void write('stage', { json, origin, pictureId: storePicture() });
}

export function storeStageOnChange(): void {
  effect(() => {
    void [scenario.value, shareOptions(), backdrop.value];
    // The tick is followed only while paused, or play would store the stage all the time.
    if (!isPlaying.value) void tick.value;
    timer ??= setTimeout(storeStage, MS_BETWEEN_SAVES);
  });
  // `visibilitychange` is the last event that a page can count on before it is closed or reloaded.
  document.addEventListener('visibilitychange', () => {
    // A game moves on by itself, and that is progress too.
    if (isPlay.peek() && isPlaying.peek()) timer ??= setTimeout(storeStage);
    storeStage();
  });
}
