// What a player sees that is in no tick's frame: transitions and shake.

import type { PlayStatus } from '../../core/play';
import { VIEW_HEIGHT, VIEW_WIDTH } from '../../core/session';
import { readableCanvas } from '../dom';
import { Transition } from './transitions';

/** How many rows the screen is shifted up, in turn. */
const SHAKE_ROWS = [0, 1, 2, 1, 0, 2, 3, 1];
const SHAKE_STEP_MS = 1000 / 36;

const prefersReducedMotion = (): boolean => matchMedia('(prefers-reduced-motion: reduce)').matches;

export class ScreenEffects {
  /** The last frame that was shown, which the next transition starts from. */
  readonly #shown = readableCanvas(VIEW_WIDTH, VIEW_HEIGHT);
  #transition: Transition | undefined;
  #isShaking = false;
  #clockMs = 0;

  get isInTransition(): boolean {
    return this.#transition?.isOver === false;
  }

  /** Whether the picture changes between ticks. */
  get isMoving(): boolean {
    return this.isInTransition || this.#isShaking;
  }

  /** Call after each tick that is played. */
  follow(status: PlayStatus): void {
    this.#isShaking = status.isShaking && !prefersReducedMotion();
    if (!(status.effectOut || status.effectIn) || prefersReducedMotion()) return;
    const before = this.#shown.getImageData(0, 0, VIEW_WIDTH, VIEW_HEIGHT);
    this.#transition = new Transition(before, status);
  }

  advance(ms: number): void {
    this.#clockMs += ms;
    this.#transition?.advance(ms);
  }

  /** Leaves the tick's frame as it is. */
  stop(): void {
    this.#transition = undefined;
    this.#isShaking = false;
  }

  /** `frame` holds the game's screen. */
  paint(frame: CanvasRenderingContext2D): void {
    this.#transition?.paint(frame);
    this.#shown.drawImage(frame.canvas, 0, 0);
    if (!this.#isShaking) return;
    frame.fillRect(0, 0, VIEW_WIDTH, VIEW_HEIGHT);
    const rows = SHAKE_ROWS[Math.floor(this.#clockMs / SHAKE_STEP_MS) % SHAKE_ROWS.length]!;
    frame.drawImage(this.#shown.canvas, 0, -rows);
  }
}
