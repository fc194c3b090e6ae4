// The page's one `<walkbox-player>`, and what is on it, as signals.

import { batch, computed, signal } from '@preact/signals';
import type { Session } from '../../core/session';
import type { Actor, Scenario } from '../../core/types';
import '../../player/game';
import { takeControl } from '../../player/internal';
import { tryOrReport, crashCount, showError, showWork } from './notices';

export const player = document.createElement('walkbox-player');
const internals = takeControl(player);
export const { playback, ready: playerReady } = internals;
/** What plays a game's scripts live. The app's build always has it. */
export const gamePlayer = internals.game!;

export const session = signal<Session>();
export const scenario = signal<Scenario>({ walkbox: 1 });
export const tick = signal(0);
export const ticks = signal(1);
export const isPlaying = signal(false);

/** Whether a game's scripts are running, as opposed to a room that is only looked at. */
export const isPlay = computed(() => scenario.value.play !== undefined);

export const rules = computed(() => scenario.value.rules ?? (isPlay.value ? 'scummvm' : 'grogvm'));

export const floorKind = computed(() => {
  const { floor } = scenario.value;
  if (floor?.polygons) return 'polygons';
  return floor?.house ? 'house' : 'boxes';
});

/** Runs a query on the session. In a component or a `computed`, it runs again at each tick and each edit. */
export function querySession<T>(query: (session: Session) => T): T | undefined {
  void [scenario.value, tick.value];
  const current = session.value;
  return current && tryOrReport(() => query(current));
}

export const actors = computed<Actor[]>(() => querySession((current) => current.actors()) ?? []);

/** Puts `current` on the stage, and takes it to `target` if that is given. Call it again after revising it. */
export function showSession(current: Session, target?: number): void {
  const previous = session.peek();
  const hasFarToGo = target !== undefined && !current.approach(target);
  playback.session = current;
  batch(() => {
    session.value = current;
    scenario.value = current.scenario;
    ticks.value = current.ticks;
    tick.value = current.tick;
  });
  if (previous !== current) previous?.handle.free();
  if (hasFarToGo) playback.goTo(target);
  else if (target !== undefined) playback.cancelSeek();
}

export function pauseAt(target: number): void {
  playback.pause();
  playback.goTo(target);
}

export async function whenSeekEnds(): Promise<void> {
  while (playback.longSeek)
    await new Promise((resolve) => playback.addEventListener('seeking', resolve, { once: true }));
}

playback.addEventListener('seeking', () => {
  const seek = playback.longSeek;
  if (!seek) return showWork(playback);
  const done = (playback.session?.tick ?? 0) - seek.from;
  // Only the ghost has a way to go, if the stage itself has none.
  const fraction = seek.to > seek.from ? done / (seek.to - seek.from) : undefined;
  const cancel = (): void => {
    playback.cancelSeek();
    playback.pause();
  };
  showWork(playback, { label: `Going to tick ${seek.to}…`, fraction, cancel });
});

export const togglePlay = (): void => (playback.isPlaying ? playback.pause() : playback.play());

playback.addEventListener('tick', () =>
  batch(() => {
    // A live play grows with each tick.
    ticks.value = playback.session?.ticks ?? 1;
    tick.value = playback.session?.tick ?? 0;
  }),
);
playback.addEventListener('play', () => (isPlaying.value = true));
playback.addEventListener('pause', () => (isPlaying.value = false));
// A crash that came at every tick would otherwise restart the wasm ten times a second.
crashCount.subscribe(() => playback.pause());
playback.addEventListener('error', (event) => showError((event as ErrorEvent).error));
