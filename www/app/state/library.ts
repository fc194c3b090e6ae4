// The games that the page has, and new scenarios in their rooms.

import { computed, effect, signal } from '@preact/signals';
import type { Release } from '#wasm';
import type { Game } from '../../core/game';
import { NEW_PLAY } from '../../core/play';
import type { Point, Scenario } from '../../core/types';
import { loadScenario } from './history';
import { inspectGame } from './inspect';
import { atTick, type UntimedCommand } from './recording';
import { gamePlayer, playback, scenario, session } from './stage';
import { prefersReducedMotion, selectedActorId } from './view';

/** Where the demo game is, from the app's address. One file of the pair stands for both. */
export const DEMO_PATH = 'demo/DEMO.001';

export const demoGame = signal<Game>();
/** The last game that the user opened. */
export const userGame = signal<Game>();

const lastGameOnStage = signal<Game>();
effect(() => {
  if (session.value?.game) lastGameOnStage.value = session.value.game;
});

/** The game whose rooms are listed. A scenario that needs none leaves it as it was. */
export const listedGame = computed(() => lastGameOnStage.value ?? userGame.value ?? demoGame.value);

/** The name of the game that a scenario was made with, if it says. */
export const gameNamedBy = ({ game }: Scenario): string | undefined => (game as Release | undefined)?.name;

/** Whether a scenario is set in a game, and not on a floor of its own. */
export const usesGame = ({ room, play }: Scenario): boolean => room !== undefined || play !== undefined;

/** While a room is on the stage without its game: what is known of that game. */
export const missingGame = computed((): Partial<Release> | undefined => {
  const { room, game } = scenario.value;
  return session.value && !session.value.game && room !== undefined ? (game ?? {}) : undefined;
});

/** Plays, unless the user asks for reduced motion. */
export function autoplay(): void {
  if (prefersReducedMotion()) playback.pause();
  else playback.play();
}

/** The commands that give an actor its costume, if there is one, and put it at a point. */
export function placeActor(actor: number, costume: number | undefined, [x, y]: Point): UntimedCommand[] {
  const put = { op: 'put', actor, x, y };
  return costume === undefined ? [put] : [{ op: 'costume', actor, costume }, put];
}

/** The costume that the selected actor was last given. */
function selectedActorCostume({ commands = [] }: Scenario): number | undefined {
  const actor = selectedActorId.peek();
  return commands.findLast((command) => command.op === 'costume' && command.actor === actor)?.costume as number;
}

/** Starts a new scenario in a room of `game`, by default its best one, with an actor standing on the floor. */
export function startInRoom(game: Game, room?: number): void {
  const before = session.peek();
  const keptCostume = before?.game === game ? selectedActorCostume(before.scenario) : undefined;
  const start = inspectGame(game).startingPoint(room, keptCostume);
  const commands = atTick(0, [...placeActor(1, start.costume, start.at), { op: 'camera-follow', actor: 1 }]);
  loadScenario({ walkbox: 1, room: start.room, rules: before?.scenario.rules, ticks: 40, commands }, game);
  autoplay();
}

/** Boots `game`, with its scripts running. */
export function startPlay(game: Game): void {
  gamePlayer.open({ ...NEW_PLAY, view: { tick: 0, overlays: [], whole: false, ghost: false } }, game);
  gamePlayer.greet();
  // In a narrow window, Play may have been pressed far below the game's own buttons.
  scrollTo(0, 0);
}
