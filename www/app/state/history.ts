// Every change to the scenario passes through here, so that it can be undone.

import { batch, computed, signal } from '@preact/signals';
import type { Game } from '../../core/game';
import { Session } from '../../core/session';
import type { Scenario } from '../../core/types';
import { needsPreparing, prepareFloor } from '../background/floors';
import { notify, tryOrReport, withProgress } from './notices';
import { showSession, playback, session } from './stage';
import { backdrop, preferredActorId, ghost, note, enabledOverlays, wholeRoom } from './view';

const MAX_UNDO_STEPS = 200;

/**
 * Where the scenario came from, which decides what happens at its end: a `scene` of the demo loops,
 * one `received` as a link or a file stops, and the user's `own` runs on.
 */
export type Origin = 'scene' | 'received' | 'own';

interface UndoState {
  scenario: Scenario;
  game: Game | undefined;
  tick: number;
  origin: Origin;
  note: string;
  backdrop: ImageBitmap | undefined;
}

export const scenarioOrigin = signal<Origin>('own');

const undoStack = signal<UndoState[]>([]);
const redoStack = signal<UndoState[]>([]);
let lastUndoGroup: unknown;

export const canUndo = computed(() => undoStack.value.length > 0);
export const canRedo = computed(() => redoStack.value.length > 0);

/** The state to undo to, as a list of one, or of none before the first scenario. */
function currentState(): UndoState[] {
  const current = session.peek();
  if (!current) return [];
  const { scenario, game } = current;
  const tick = playback.wantedTick;
  return [{ scenario, game, tick, origin: scenarioOrigin.peek(), note: note.peek(), backdrop: backdrop.peek() }];
}

function pushUndo(before: UndoState[], undoGroup?: unknown): void {
  const continuesGroup = undoGroup !== undefined && undoGroup === lastUndoGroup;
  if (!continuesGroup) undoStack.value = [...undoStack.peek(), ...before].slice(-MAX_UNDO_STEPS);
  redoStack.value = [];
  lastUndoGroup = undoGroup;
}

/** Makes a step to undo to, before a change that does not go through `editScenario`. */
export const rememberForUndo = (): void => pushUndo(currentState());

/** Replaces what is on the stage, and opens it as its `view` says. */
export function openSession(next: Session, origin: Origin): void {
  const { view } = next.scenario;
  batch(() => {
    pushUndo(currentState());
    scenarioOrigin.value = origin;
    backdrop.value = undefined;
    note.value = next.scenario.note ?? '';
    preferredActorId.value = view?.actor;
    if (view) {
      enabledOverlays.value = view.overlays ?? [];
      wholeRoom.value = view.whole ?? false;
      ghost.value = view.ghost ?? false;
    }
    showSession(next, view?.tick ?? 0);
  });
}

/** Starts a new scenario of the user's own, by default with the same game. Throws if the scenario is refused. */
export function loadScenario(scenario: Scenario, game = session.peek()?.game): void {
  openSession(new Session(scenario, game), 'own');
}

/**
 * Changes the scenario, staying on this tick. Edits in a row with the same `undoGroup` are one step to undo.
 * If the result is refused, the user is told why, nothing changes, and this returns false.
 * A change to a large floor takes effect, or is refused, once that has been prepared.
 */
export function editScenario(change: (scenario: Scenario) => Scenario, undoGroup?: unknown): boolean {
  const current = session.peek();
  const next = current && tryOrReport(() => change(current.scenario));
  if (!next) return false;
  if (slowEdit || needsPreparing(next, current.scenario)) return editWhenPrepared(current, next, undoGroup);
  return applyEdit(current, next, undoGroup);
}

/** An edit of a large floor, while that is being prepared. A drag may give it a later scenario meanwhile. */
let slowEdit: { next: Scenario; undoGroup: unknown } | undefined;

function editWhenPrepared(current: Session, next: Scenario, undoGroup: unknown): boolean {
  if (!slowEdit) {
    const edit = (slowEdit = { next, undoGroup });
    void withProgress('Preparing the floor…', async () => {
      for (let prepared; prepared !== edit.next;) await prepareFloor((prepared = edit.next));
      if (session.peek() === current) applyEdit(current, edit.next, undoGroup);
    }).then(() => (slowEdit = undefined));
  } else if (undoGroup !== undefined && undoGroup === slowEdit.undoGroup) {
    slowEdit.next = next;
  } else {
    notify({
      kind: 'warning',
      text: 'The last change to the floor is still being prepared. Wait for it, or cancel it.',
    });
    return false;
  }
  return true;
}

function applyEdit(current: Session, next: Scenario, undoGroup: unknown): boolean {
  const before = currentState();
  const tick = playback.wantedTick;
  const isAccepted = tryOrReport(() => {
    current.replace(next);
    return true;
  });
  if (!isAccepted) return false;
  batch(() => {
    pushUndo(before, undoGroup);
    // A scene's note describes its original walk, which the edit has changed.
    if (scenarioOrigin.peek() === 'scene') note.value = '';
    scenarioOrigin.value = 'own';
    showSession(current, tick);
  });
  return true;
}

/** Two futures of one play share their past, which need not be run again. */
function sessionFor({ scenario, game }: UndoState): Session {
  const current = session.peek();
  const isSamePlay = current?.isPlay && current.game === game && current.scenario.play === scenario.play;
  if (!current || !isSamePlay) return new Session(scenario, game);
  current.replace(scenario);
  return current;
}

/** Pops a state from one stack and shows it, pushing the present state on the other. */
function restore(from: typeof undoStack, to: typeof undoStack): void {
  const state = from.peek().at(-1);
  if (!state) return;
  if (needsPreparing(state.scenario, session.peek()?.scenario)) {
    void withProgress('Preparing the floor…', async () => {
      await prepareFloor(state.scenario);
      if (from.peek().at(-1) === state) restore(from, to);
    });
    return;
  }
  playback.pause();
  const before = currentState();
  const restored = tryOrReport(() => sessionFor(state));
  if (!restored) return;
  lastUndoGroup = undefined;
  batch(() => {
    to.value = [...to.peek(), ...before];
    from.value = from.peek().slice(0, -1);
    scenarioOrigin.value = state.origin;
    note.value = state.note;
    backdrop.value = state.backdrop;
    showSession(restored, state.tick);
  });
}

export const undo = (): void => restore(undoStack, redoStack);
export const redo = (): void => restore(redoStack, undoStack);

export function clearHistory(): void {
  undoStack.value = [];
  redoStack.value = [];
}
