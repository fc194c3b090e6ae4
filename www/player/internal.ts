// How the app gets behind the element. The embed does not export this.

import type { Projector } from './projector';

export const projectors = new WeakMap<HTMLElement, Projector>();

/**
 * The projector of a `<walkbox-player>` that has been given no scenario of its own.
 * Setting its `session` makes the element ready, and its `error` events are left to the caller.
 */
export const projectorOf = (player: HTMLElement): Projector => projectors.get(player)!;
