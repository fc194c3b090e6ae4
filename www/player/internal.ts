// Gives the app direct control of a player's playback. The embed does not export this.

import type { GamePlayer } from './game/gamePlayer';
import type { Playback } from './playback';
import type { ReadyPromise } from './readyPromise';

export interface PlayerInternals {
  playback: Playback;
  ready: ReadyPromise;
  game: GamePlayer | undefined;
}

/** What only some builds have. Their entry sets it before the element is defined. */
export const optional: { GamePlayer?: typeof GamePlayer } = {};

/** For each player, the function that hands over its internals. */
export const internalsOf = new WeakMap<HTMLElement, () => PlayerInternals>();

/** After this call the element loads nothing by itself: its `ready` and its errors are left to the caller. */
export const takeControl = (player: HTMLElement): PlayerInternals => internalsOf.get(player)!();
