// The page's one `<walkbox-player>`, and what is on it, as signals.

import { batch, computed, signal } from '@preact/signals';
import type { Session } from '../../core/session';
import type { Actor, Scenario } from '../../core/types';
import '../../player';
import { takeOver } from '../../player/internal';
import { attempt, crashes, report } from './notices';

export const player = document.createElement('walkbox-player');
export const { projector, readiness } = takeOver(player);

export const session = signal<Session>();
export const scenario = signal<Scenario>({ walkbox: 1 });
export const tick = signal(0);
export const ticks = signal(1);
export const isPlaying = signal(false);

export const rules = computed(() => scenario.value.rules ?? 'grogvm');

export const floorKind = computed(() => {
  const { floor } = scenario.value;
  return floor?.polygons ? 'polygons' : floor?.house ? 'house' : 'boxes';
});

/** Asks the session something. In a component or a `computed`, it is asked again at each tick and each edit. */
export function ask<T>(question: (session: Session) => T): T | undefined {
  void [scenario.value, tick.value];
  const current = session.value;
  return current && attempt(() => question(current));
}

export const actors = computed<Actor[]>(() => ask((current) => current.actors()) ?? []);

/** Puts `current` on the stage. Call it again after revising it. */
export function present(current: Session): void {
  const previous = session.peek();
  projector.session = current;
  batch(() => {
    session.value = current;
    scenario.value = current.scenario;
    ticks.value = current.ticks;
    tick.value = current.tick;
  });
  if (previous !== current) previous?.handle.release();
}

/** Pauses on that tick. */
export function goTo(target: number): void {
  projector.pause();
  projector.seek(target);
}

export const togglePlay = (): void => (projector.isPlaying ? projector.pause() : projector.play());

projector.addEventListener('tick', () => (tick.value = projector.session?.tick ?? 0));
projector.addEventListener('play', () => (isPlaying.value = true));
projector.addEventListener('pause', () => (isPlaying.value = false));
// A fault that came at every tick would otherwise restart the wasm ten times a second.
crashes.subscribe(() => projector.pause());
projector.addEventListener('error', (event) => report((event as ErrorEvent).error));
