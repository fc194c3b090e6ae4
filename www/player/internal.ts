// How the app gets behind the element. The embed does not export this.

import type { Projector } from './projector';

export const takeOvers = new WeakMap<HTMLElement, () => Projector>();

/**
 * The projector of a `<walkbox-player>`, which from now on loads nothing by itself.
 * Setting its `session` makes the element ready, and its `error` events are left to the caller.
 */
export const projectorOf = (player: HTMLElement): Projector => takeOvers.get(player)!();
