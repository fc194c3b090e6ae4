// Turns what the user does into commands, and keeps the scenario long enough to show them.

import { effect } from '@preact/signals';
import type { Session } from '../../core/session';
import type { Command, Scenario } from '../../core/types';
import { editScenario, scenarioOrigin, undo } from './history';
import { notify, tryOrReport } from './notices';
import { pauseAt, playback, session, showSession } from './stage';
import { prefersReducedMotion } from './view';

/** A command that has yet to be given its tick. */
export interface UntimedCommand {
  op: string;
  actor?: number;
  [field: string]: unknown;
}

type ActorCommand = UntimedCommand & { actor: number };

/** The user's own scenario grows by this many ticks at a time. */
const GROWTH_TICKS = 20;
/** With nobody moving, play goes on for this long after the user last did something, and then pauses. */
const IDLE_TICKS = 300;
/** How far ahead to look for the end of a new walk. Play lengthens the scenario past that. */
const LOOK_AHEAD_TICKS = 400;
/** In a crowd, looking ahead stops sooner: after this many ticks of one actor. */
const LOOK_AHEAD_WORK = 10_000;

/** The tick at which the user last gave a command or pressed Play. */
let lastActiveTick = 0;

const currentTick = (): number => session.peek()?.tick ?? 0;

export const atTick = (tick: number, commands: UntimedCommand[]): Command[] =>
  commands.map((command) => ({ tick, ...command }));

/** Adds commands at `tick`, in place of those that `isReplaced` picks. Returns whether the result was accepted. */
function addCommands(
  tick: number,
  added: UntimedCommand[],
  isReplaced: (old: Command) => boolean,
  undoGroup?: unknown,
): boolean {
  lastActiveTick = tick;
  const change = (scenario: Scenario): Scenario => {
    const kept = (scenario.commands ?? []).filter((old) => !isReplaced(old));
    const commands = [...kept, ...atTick(tick, added)].sort((a, b) => a.tick - b.tick);
    const ticks = Math.max(session.peek()?.ticks ?? 0, tick + 1);
    return { ...scenario, ticks, commands };
  };
  return editScenario(change, undoGroup);
}

/** Adds commands at this tick. With an `undoGroup`, as in a drag, they replace the like commands of this tick. */
export function record(commands: UntimedCommand[], undoGroup?: unknown): boolean {
  const tick = currentTick();
  const isLike = (old: Command): boolean => commands.some(({ op, actor }) => op === old.op && actor === old.actor);
  const isReplaced = (old: Command): boolean => undoGroup !== undefined && old.tick === tick && isLike(old);
  return addCommands(tick, commands, isReplaced, undoGroup);
}

/** In a play, sets something once this tick's scripts have run, so that the value shows even if they write it too. */
export const recordLate = (command: UntimedCommand): boolean => record([{ ...command, late: true }]);

/** Adds a command at this tick, and drops all of its actor's later commands. */
export function recordAsLast(command: ActorCommand): boolean {
  const tick = currentTick();
  return addCommands(tick, [command], (old) => old.tick > tick && old.actor === command.actor);
}

/**
 * Acts in a play from its next tick, as a click in the game does: whatever came later gives way to a new future.
 * With `play` false it shows that tick and pauses.
 */
export function actInPlay(command: UntimedCommand, play = true): boolean {
  const tick = currentTick() + 1;
  const dropsCommands = (session.peek()?.lastCommandTick ?? -1) >= tick;
  const branch = (scenario: Scenario): Scenario => {
    const past = (scenario.commands ?? []).filter((old) => old.tick < tick);
    return { ...scenario, ticks: tick + 1, commands: [...past, ...atTick(tick, [command])] };
  };
  playback.cancelSeek();
  if (!editScenario(branch)) return false;
  if (dropsCommands) {
    const text = `This starts a new future from tick ${tick - 1}.`;
    notify({ kind: 'done', text, action: { label: 'Undo', run: undo } });
  }
  showFirstTick(tick, play);
  return true;
}

function showFirstTick(tick: number, play: boolean): void {
  if (play) playback.play();
  else playback.pause();
  playback.goTo(tick);
}

/**
 * Sends an actor somewhere from the next tick, in place of its later moves, and plays.
 * With `play` false it shows the first step and pauses.
 */
export function recordMove(command: ActorCommand, play = true): boolean {
  const current = session.peek();
  if (!current) return false;
  if (current.isPlay) return actInPlay(command, play);
  const tick = current.tick + 1;
  const isLaterMove = (old: Command): boolean =>
    old.tick >= tick && old.actor === command.actor && /^(walk|put|goto|steer)/.test(old.op);
  const replaced = (current.scenario.commands ?? []).filter(isLaterMove).length;
  const wasScene = scenarioOrigin.peek() === 'scene';
  if (!addCommands(tick, [command], isLaterMove)) return false;
  if (replaced > 0 && !wasScene) offerUndo(command.actor, replaced);

  tryOrReport(() => lengthenUntilArrival(current, command.actor, tick));
  showSession(current);
  showFirstTick(tick, play);
  return true;
}

function offerUndo(actor: number, replacedMoves: number): void {
  const moves = replacedMoves === 1 ? 'later move' : `${replacedMoves} later moves`;
  notify({ kind: 'done', text: `This replaces actor ${actor}’s ${moves}.`, action: { label: 'Undo', run: undo } });
}

function lengthen(current: Session, ticks: number): void {
  if (ticks > current.ticks) current.revise({ ...current.scenario, ticks });
}

function lengthenUntilArrival(current: Session, actor: number, start: number): void {
  const end = start + Math.min(LOOK_AHEAD_TICKS, LOOK_AHEAD_WORK / current.actors().length);
  for (let tick = start; tick < end; tick += GROWTH_TICKS) {
    lengthen(current, tick + 1);
    current.seek(tick);
    if (!current.actors().some(({ id, moving }) => id === actor && moving)) break;
  }
  current.approach(start);
}

function grow(current: Session): void {
  lengthen(current, current.ticks + GROWTH_TICKS);
  showSession(current);
}

/** Pauses one tick earlier or later. Stepping past the end of the user's own scenario lengthens it. */
export function stepTick(by: 1 | -1): void {
  const current = session.peek();
  if (!current) return;
  const target = playback.wantedTick + by;
  if (current.isPlay) tryOrReport(() => current.lengthen(target + 1));
  else if (scenarioOrigin.peek() === 'own' && target === current.ticks) tryOrReport(() => grow(current));
  pauseAt(target);
}

function growWhileActive(current: Session): void {
  const idleTicks = prefersReducedMotion() ? 0 : IDLE_TICKS;
  const isAnyoneMoving = current.actors().some(({ moving }) => moving);
  if (isAnyoneMoving || current.tick <= lastActiveTick + idleTicks) grow(current);
}

playback.addEventListener('play', () => (lastActiveTick = currentTick()));
effect(() => {
  lastActiveTick = session.value?.tick ?? 0;
});
effect(() => {
  const origin = scenarioOrigin.value;
  playback.configure({ loop: origin === 'scene', onEnd: origin === 'own' ? growWhileActive : undefined });
});
