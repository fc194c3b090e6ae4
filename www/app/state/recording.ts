// Turns what the user does into commands, and keeps the scenario long enough to show them.

import { effect } from '@preact/signals';
import type { Session } from '../../core/session';
import type { Command, Scenario } from '../../core/types';
import { edit, origin, undo } from './history';
import { attempt, notify } from './notices';
import { goTo, present, projector, session } from './stage';
import { prefersStillness } from './view';

/** A command that has yet to be given its tick. */
export interface Order {
  op: string;
  actor?: number;
  [field: string]: unknown;
}

/** A recording grows by this many ticks at a time. */
const GROWTH = 20;
/** With nobody moving, it runs on this long after the user last did something, and then pauses. */
const IDLE_TICKS = 300;
/** How far ahead to look for the end of a walk. Play lengthens the scenario past that. */
const LOOK_AHEAD = 400;

let lastActivity = 0;

const isAnyoneMoving = (current: Session): boolean => current.actors().some(({ moving }) => moving);

function lengthen(current: Session, ticks: number): void {
  if (ticks > current.ticks) current.revise({ ...current.scenario, ticks });
}

function withOrders(scenario: Scenario, tick: number, orders: Order[], keeps: (old: Command) => boolean): Scenario {
  const commands = [...(scenario.commands ?? []).filter(keeps), ...orders.map((order) => ({ tick, ...order }))];
  const ticks = Math.max(session.peek()?.ticks ?? 0, tick + 1);
  return { ...scenario, ticks, commands: commands.sort((a, b) => a.tick - b.tick) };
}

/** Adds commands to this tick, so that they show at once. Those from earlier in the same `gesture` are replaced. */
export function record(orders: Order[], gesture?: unknown): boolean {
  const tick = (lastActivity = session.peek()?.tick ?? 0);
  const isReplaced = (old: Command): boolean =>
    gesture !== undefined && old.tick === tick && orders.some(({ op, actor }) => op === old.op && actor === old.actor);
  return edit((scenario) => withOrders(scenario, tick, orders, (old) => !isReplaced(old)), gesture);
}

/** Adds a command to this tick, and drops all that its actor was to do later. */
export function takeOver(order: Order & { actor: number }): boolean {
  const tick = (lastActivity = session.peek()?.tick ?? 0);
  return edit((scenario) =>
    withOrders(scenario, tick, [order], (old) => old.tick <= tick || old.actor !== order.actor),
  );
}

/**
 * Sends an actor somewhere from the next tick, in place of wherever it was to go later, and plays.
 * With `play` false it shows the first step and waits.
 */
export function send(order: Order & { actor: number }, play = true): boolean {
  const current = session.peek();
  if (!current) return false;
  const tick = (lastActivity = current.tick + 1);
  const isReplaced = (old: Command): boolean =>
    old.tick >= tick && old.actor === order.actor && /^(walk|put|goto|steer)/.test(old.op);
  const replaced = origin.peek() === 'scene' ? 0 : (current.scenario.commands ?? []).filter(isReplaced).length;
  if (!edit((scenario) => withOrders(scenario, tick, [order], (old) => !isReplaced(old)))) return false;
  if (replaced > 0) {
    const text = `This replaces actor ${order.actor}’s ${replaced === 1 ? 'later move' : `${replaced} later moves`}.`;
    notify({ kind: 'done', text, action: { label: 'Undo', run: undo } });
  }
  attempt(() => lengthenUntilArrival(current, order.actor, tick));
  present(current);
  if (play) projector.play();
  else projector.pause();
  projector.seek(tick);
  return true;
}

function lengthenUntilArrival(current: Session, actor: number, start: number): void {
  for (let tick = start; tick < start + LOOK_AHEAD; tick += GROWTH) {
    lengthen(current, tick + 1);
    current.seek(tick);
    if (!current.actors().some(({ id, moving }) => id === actor && moving)) break;
  }
  current.seek(start);
}

/** Pauses a tick earlier or later. The user's own scenario has no end to stop at. */
export function step(by: 1 | -1): void {
  const current = session.peek();
  if (!current) return;
  if (origin.peek() === 'own' && current.tick + by === current.ticks) attempt(() => grow(current));
  goTo(current.tick + by);
}

function grow(current: Session): void {
  lengthen(current, current.ticks + GROWTH);
  present(current);
}

function runOn(current: Session): void {
  const patience = prefersStillness() ? 0 : IDLE_TICKS;
  if (isAnyoneMoving(current) || current.tick <= lastActivity + patience) grow(current);
}

projector.addEventListener('play', () => (lastActivity = session.peek()?.tick ?? 0));
effect(() => {
  lastActivity = session.value?.tick ?? 0;
});
effect(() =>
  projector.configure({ loop: origin.value === 'scene', extend: origin.value === 'own' ? runOn : undefined }),
);
