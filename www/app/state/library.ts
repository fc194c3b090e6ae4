// The games that the page has, and fresh scenarios in their rooms.

import { computed, effect, signal } from '@preact/signals';
import type { Game } from '../../core/game';
import type { Point, Scenario } from '../../core/types';
import { load } from './history';
import { inspectGame } from './inspect';
import type { Order } from './recording';
import { projector, session } from './stage';
import { prefersStillness, selectedId } from './view';

export const demo = signal<Game>();
/** The last game that the user opened. */
export const ownGame = signal<Game>();

const lastOnStage = signal<Game>();
effect(() => {
  if (session.value?.game) lastOnStage.value = session.value.game;
});

/** The game whose rooms are listed. A scenario that needs none leaves it as it was. */
export const game = computed(() => lastOnStage.value ?? ownGame.value ?? demo.value);

export function playUnlessStill(): void {
  if (prefersStillness()) projector.pause();
  else projector.play();
}

/** Dresses an actor, if there is a costume for it, and stands it at a point. */
export function entrance(actor: number, costume: number | undefined, [x, y]: Point): Order[] {
  return [...(costume === undefined ? [] : [{ op: 'costume', actor, costume }]), { op: 'put', actor, x, y }];
}

/** The costume that the selected actor was last given. */
function presentCostume({ commands = [] }: Scenario): number | undefined {
  const actor = selectedId.peek();
  return commands.findLast((command) => command.op === 'costume' && command.actor === actor)?.costume as number;
}

/** Starts afresh in a room of `chosen`, or in its best one, with an actor standing on the floor. */
export function enterRoom(chosen: Game, room?: number): void {
  const before = session.peek();
  const kept = before?.game === chosen ? presentCostume(before.scenario) : undefined;
  const opening = inspectGame(chosen).opening(room, kept);
  const orders = [...entrance(1, opening.costume, opening.at), { op: 'camera-follow', actor: 1 }];
  const commands = orders.map((order) => ({ tick: 0, ...order }));
  load({ walkbox: 1, room: opening.room, rules: before?.scenario.rules, ticks: 40, commands }, chosen);
  playUnlessStill();
}
