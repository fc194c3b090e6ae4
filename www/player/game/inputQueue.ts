// Decides what of the player's input goes into each tick.
//
// A tick takes one click or key, so the rest wait. The pointer moves in almost every tick, but scripts mostly ask what
// it is on. So a move is recorded only when the pointer reaches something else or comes to rest, which keeps links short.

import { sameCoordinates } from '../../core/numbers';
import { isLikeMouse, type PlayStatus } from '../../core/play';
import type { Session } from '../../core/session';
import type { Command, Point } from '../../core/types';

export type Button = 'left' | 'right';

/** A click or a key, with where the pointer was. */
type Press = { at: Point; button: Button } | { at: Point | undefined; key: string };

/** A pointer that has not moved for this long is at rest. */
const REST_MS = 200;

const point = (tick: number, [x, y]: Point): Command => ({ tick, op: 'point', x, y });

export class InputQueue {
  #pointer: Point | undefined;
  #movedAt = 0;
  #presses: Press[] = [];
  /** Whether the mouse has already been sent ahead of the first press. */
  #hasAimed = false;

  /** Where the player points, in screen pixels, if at the game. */
  get pointer(): Point | undefined {
    return this.#pointer;
  }

  set pointer(at: Point | undefined) {
    if (!sameCoordinates(at, this.#pointer)) this.#movedAt = performance.now();
    this.#pointer = at;
  }

  get hasPresses(): boolean {
    return this.#presses.length > 0;
  }

  click(at: Point, button: Button): void {
    this.#presses.push({ at, button });
  }

  key(key: string): void {
    this.#presses.push({ at: this.#pointer, key });
  }

  clear(): void {
    this.#presses = [];
    this.#hasAimed = false;
  }

  /** The commands for the session's next tick. */
  take(session: Session, status: PlayStatus): Command[] {
    const tick = session.tick + 1;
    const [press] = this.#presses;
    // In a cutscene nothing answers to the mouse.
    const isMouseInUse = status.cursor !== undefined || status.isListening;
    if (!press) return isMouseInUse && this.#hasMoved(session, status) ? [point(tick, this.#pointer!)] : [];

    // A finger comes from nowhere, and games expect to see the mouse on a thing before it is clicked.
    if ('button' in press && isMouseInUse && !this.#hasAimed && !isLikeMouse(session, press.at)) {
      this.#hasAimed = true;
      return [point(tick, press.at)];
    }
    this.#hasAimed = false;
    this.#presses.shift();
    if ('button' in press) {
      const [x, y] = press.at;
      return [{ tick, op: 'click', x, y, ...(press.button === 'right' && { button: 'right' }) }];
    }
    const key = { tick, op: 'key', key: press.key };
    return press.at && isMouseInUse && !sameCoordinates(press.at, status.mouse) ? [point(tick, press.at), key] : [key];
  }

  #hasMoved(session: Session, { mouse }: PlayStatus): boolean {
    if (!this.#pointer || sameCoordinates(this.#pointer, mouse)) return false;
    return performance.now() - this.#movedAt >= REST_MS || !isLikeMouse(session, this.#pointer);
  }
}
