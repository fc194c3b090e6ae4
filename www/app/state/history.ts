// Every change to the scenario passes through here, so that it can be undone.

import { batch, computed, signal } from '@preact/signals';
import type { Game } from '../../core/game';
import { Session } from '../../core/session';
import type { Scenario } from '../../core/types';
import { attempt } from './notices';
import { present, projector, session } from './stage';
import { backdrop, chosenActor, ghost, note, overlays, wholeRoom } from './view';

const MAX_UNDO_STEPS = 200;

/**
 * Where the scenario came from, which decides what happens at its end: a `scene` of the demo loops,
 * one `received` as a link or a file stops, and the user's `own` runs on.
 */
export type Origin = 'scene' | 'received' | 'own';

interface Moment {
  scenario: Scenario;
  game: Game | undefined;
  tick: number;
  origin: Origin;
  note: string;
  backdrop: ImageBitmap | undefined;
}

export const origin = signal<Origin>('own');

const past = signal<Moment[]>([]);
const future = signal<Moment[]>([]);
let lastGesture: unknown;

export const canUndo = computed(() => past.value.length > 0);
export const canRedo = computed(() => future.value.length > 0);

function now(): Moment[] {
  const current = session.peek();
  if (!current) return [];
  const { scenario, game, tick } = current;
  return [{ scenario, game, tick, origin: origin.peek(), note: note.peek(), backdrop: backdrop.peek() }];
}

function remember(before: Moment[], gesture?: unknown): void {
  if (gesture === undefined || gesture !== lastGesture) past.value = [...past.peek(), ...before].slice(-MAX_UNDO_STEPS);
  future.value = [];
  lastGesture = gesture;
}

/** Replaces what is on the stage, and opens it as its `view` says. */
export function begin(next: Session, from: Origin): void {
  const { view } = next.scenario;
  next.seek(view?.tick ?? 0);
  batch(() => {
    remember(now());
    origin.value = from;
    backdrop.value = undefined;
    note.value = next.scenario.note ?? '';
    chosenActor.value = view?.actor;
    if (view) {
      overlays.value = view.overlays ?? [];
      wholeRoom.value = view.whole ?? false;
      ghost.value = view.ghost ?? false;
    }
    present(next);
  });
}

/** Starts on a new scenario of the user's own, by default with the same game. It throws if that is refused. */
export function load(scenario: Scenario, game = session.peek()?.game): void {
  begin(new Session(scenario, game), 'own');
}

/**
 * Changes the scenario, staying on this tick. Edits in a row with the same `gesture` are one step to undo.
 * If the result is refused, the user is told why, nothing changes, and this returns false.
 */
export function edit(change: (scenario: Scenario) => Scenario, gesture?: unknown): boolean {
  const current = session.peek();
  const before = now();
  if (!current || !attempt(() => (current.revise(change(current.scenario)), true))) return false;
  batch(() => {
    remember(before, gesture);
    // A scene's note tells of the walk that it had.
    if (origin.peek() === 'scene') note.value = '';
    origin.value = 'own';
    present(current);
  });
  return true;
}

function travel(from: typeof past, to: typeof past): void {
  const moment = from.peek().at(-1);
  const restored = moment && attempt(() => new Session(moment.scenario, moment.game));
  if (!restored) return;
  projector.pause();
  restored.seek(moment.tick);
  lastGesture = undefined;
  batch(() => {
    to.value = [...to.peek(), ...now()];
    from.value = from.peek().slice(0, -1);
    origin.value = moment.origin;
    note.value = moment.note;
    backdrop.value = moment.backdrop;
    present(restored);
  });
}

export const undo = (): void => travel(past, future);
export const redo = (): void => travel(future, past);

export function clearHistory(): void {
  past.value = future.value = [];
}
