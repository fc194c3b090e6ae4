// How the app gets behind the element. The embed does not export this.

import type { Projector } from './projector';
import type { Readiness } from './readiness';

export interface Workings {
  projector: Projector;
  readiness: Readiness;
}

export const takeOvers = new WeakMap<HTMLElement, () => Workings>();

/** From now on the element loads nothing by itself: its `ready` and its errors are left to the caller. */
export const takeOver = (player: HTMLElement): Workings => takeOvers.get(player)!();
