// The page's one `<walkbox-player>`, and what is on it, as signals.

import { batch, computed, signal } from '@preact/signals';
import type { Session } from '../../core/session';
import type { Actor, Scenario } from '../../core/types';
import '../../player';
import { takeControl } from '../../player/internal';
import { tryOrReport, crashCount, showError } from './notices';

export const player = document.createElement('walkbox-player');
export const { playback, ready: playerReady } = takeControl(player);

export const session = signal<Session>();
export const scenario = signal<Scenario>({ walkbox: 1 });
export const tick = signal(0);
export const ticks = signal(1);
export const isPlaying = signal(false);

export const rules = computed(() => scenario.value.rules ?? 'grogvm');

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

/** Puts `current` on the stage. Call it again after revising it. */
export function showSession(current: Session): void {
  const previous = session.peek();
  playback.session = current;
  batch(() => {
    session.value = current;
    scenario.value = current.scenario;
    ticks.value = current.ticks;
    tick.value = current.tick;
  });
  if (previous !== current) previous?.handle.free();
}

export function pauseAt(target: number): void {
  playback.pause();
  playback.seek(target);
}

export const togglePlay = (): void => (playback.isPlaying ? playback.pause() : playback.play());

playback.addEventListener('tick', () => (tick.value = playback.session?.tick ?? 0));
playback.addEventListener('play', () => (isPlaying.value = true));
playback.addEventListener('pause', () => (isPlaying.value = false));
// A crash that came at every tick would otherwise restart the wasm ten times a second.
crashCount.subscribe(() => playback.pause());
playback.addEventListener('error', (event) => showError((event as ErrorEvent).error));
