// Running a play on until something happens: at full speed, and then for as long as the user plays.

import { effect, signal } from '@preact/signals';
import type { Subject } from '#wasm';
import type { Session } from '../../core/session';
import { nextTask, runSlice } from '../../core/slices';
import { showError, type Task, tryOrReport, withCancel } from '../state/notices';
import { playback, session, showSession } from '../state/stage';
import { nameOf } from './subjects';
import { askWhy } from './why';

/** How far past the end of what has been played to look. That is five minutes of most games. */
const LOOK_AHEAD_TICKS = 3000;

interface Goal {
  subject: Subject;
  /** Completes "Waiting for". */
  name: string;
  /** Takes the subject's value at one tick, and at the tick before. */
  isMet: (now: string, before: string) => boolean;
}

/** What the game will pause for, as it is played. */
export const awaitedGoal = signal<Goal>();

const valueIn = (current: Session, { subject }: Goal): string =>
  current.handle.use((raw) => raw.subjectValue(subject))?.join() ?? '';

/** Gives a function that says whether the goal was met since it was last called. */
function watcher(current: Session, goal: Goal): () => boolean {
  let last = { tick: current.tick, value: valueIn(current, goal) };
  return () => {
    const before = last;
    last = { tick: current.tick, value: valueIn(current, goal) };
    return last.tick > before.tick && goal.isMet(last.value, before.value);
  };
}

/** Returns whether to stay: the goal was met, the game has stopped, or the user has taken over. */
async function runAhead(current: Session, goal: Goal, { report }: Task): Promise<boolean> {
  const start = current.tick;
  const end = current.ticks + LOOK_AHEAD_TICKS;
  const hasHappened = watcher(current, goal);
  let isMet = false;
  let hasStopped = false;
  const step = (): boolean => {
    const next = current.tick + 1;
    current.lengthen(next + 1);
    current.seek(next);
    hasStopped = current.tick < next;
    isMet = hasHappened();
    return isMet || hasStopped || next >= end;
  };
  for (;;) {
    const isOver = runSlice(step);
    const { tick } = current;
    showSession(current, tick);
    playback.goTo(tick);
    if (isMet) askWhy(goal.subject);
    if (isOver) return isMet || hasStopped;
    await nextTask();
    if (session.peek() !== current || current.tick !== tick || playback.isPlaying) return true;
    report((tick - start) / (end - start));
  }
}

async function runUntil(goal: Goal): Promise<void> {
  const current = session.peek();
  if (!current) return;
  playback.pause();
  playback.cancelSeek();
  awaitedGoal.value = undefined;
  const { tick, scenario } = current;
  if (await withCancel(`Waiting for ${goal.name}…`, (task) => runAhead(current, goal, task))) return;
  current.replace(scenario);
  showSession(current, tick);
  playback.goTo(tick);
  awaitedGoal.value = goal;
}

export function runUntilChange(subject: Subject): void {
  runUntil({ subject, name: `a change in ${nameOf(subject)}`, isMet: (now, before) => now !== before }).catch(
    showError,
  );
}

export function runUntilRoom(room: number): void {
  const isMet: Goal['isMet'] = (now, before) => now !== before && parseInt(now) === room;
  runUntil({ subject: { kind: 'room' }, name: `room ${room}`, isMet }).catch(showError);
}

effect(() => {
  void session.value;
  awaitedGoal.value = undefined;
});

effect(() => {
  const goal = awaitedGoal.value;
  const current = session.peek();
  if (!goal || !current) return;
  const hasHappened = watcher(current, goal);
  const check = (): void => {
    // Scrubbing is watched too, so that only what changes in play counts.
    if (!tryOrReport(hasHappened) || !playback.isPlaying || playback.longSeek) return;
    awaitedGoal.value = undefined;
    askWhy(goal.subject);
  };
  playback.addEventListener('tick', check);
  return () => playback.removeEventListener('tick', check);
});
