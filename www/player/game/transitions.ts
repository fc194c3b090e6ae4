// The effects that take a room off the screen and bring the next one on. No tick passes during them.

import { JIFFY_MS, type PlayStatus } from '../../core/play';
import { VIEW_WIDTH as WIDTH } from '../../core/session';

/** When a pixel of the room's band changes, from 0 to 1. `height` is the band's. */
type Order = (x: number, y: number, height: number) => number;

/** Where a pixel comes from once the new picture has pushed the old one by this share: from the new one if outside. */
type Push = [dx: number, dy: number];

/** An effect lasts `steps` of the game's own pace, or else a fixed time. */
type Effect = { steps?: number } & ({ order: Order } | { push: Push });

const DISSOLVE_MS = 500;
const BLACK = new Uint32Array(Uint8Array.of(0, 0, 0, 255).buffer)[0]!;

/** The middle of the 8-pixel block that holds a coordinate. */
const block = (at: number): number => (at & ~7) + 4;

/** 0 at the band's edges, and 1 in its middle. */
function depth(x: number, y: number, height: number): number {
  return Math.min(block(x), WIDTH - block(x), block(y), height - block(y)) / (height / 2);
}

/** A number from 0 to 1 that looks random. */
function scatter(x: number, y: number): number {
  const mixed = Math.imul(y * WIDTH + x + 1, 0x9e3779b1);
  return (Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >>> 0) / 2 ** 32;
}

const fromTopLeft: Order = (x, y, height) => Math.max(block(x) / WIDTH, block(y) / height);
const fromBottomRight: Order = (x, y, height) => fromTopLeft(WIDTH - 1 - x, height - 1 - y, height);

/** By number. Any other shows the new picture at once. */
const EFFECTS: Record<number, Effect> = {
  1: { steps: 13, order: depth },
  2: { steps: 25, order: fromTopLeft },
  3: { steps: 25, order: fromBottomRight },
  4: { steps: 25, order: (x, y, height) => 1 - fromTopLeft(x, y, height) },
  5: { steps: 9, order: (x, y, height) => 1 - depth(x, y, height) },
  6: { steps: 16, order: (x) => block(x) / WIDTH },
  128: { order: (x, y) => scatter(x >> 3, y >> 2) },
  130: { steps: 40, push: [1, 0] },
  131: { steps: 40, push: [-1, 0] },
  132: { steps: 18, push: [0, 1] },
  133: { steps: 18, push: [0, -1] },
  134: { order: scatter },
  135: { order: (x) => scatter(x, 0) },
};

/** However slow a game asks for its transitions to be, a step lasts no more quarters of a jiffy than this. */
const MAX_FADE_DELAY = 16;

function duration(effect: Effect | undefined, fadeDelay: number): number {
  if (!effect) return 0;
  if (!effect.steps) return DISSOLVE_MS;
  return (effect.steps * Math.min(Math.max(fadeDelay, 0), MAX_FADE_DELAY) * JIFFY_MS) / 4;
}

const pixelsOf = (image: ImageData): Uint32Array => new Uint32Array(image.data.buffer);

/** A band of pixels, `progress` of the way from `from` to `to`. */
function mix(effect: Effect, from: Uint32Array, to: Uint32Array, progress: number): Uint32Array {
  const height = from.length / WIDTH;
  return from.map((old, index) => {
    const x = index % WIDTH;
    const y = (index - x) / WIDTH;
    if ('order' in effect) return effect.order(x, y, height) < progress ? to[index]! : old;
    const sourceX = x - effect.push[0] * Math.floor(progress * WIDTH);
    const sourceY = y - effect.push[1] * Math.floor(progress * height);
    const isOld = sourceX >= 0 && sourceX < WIDTH && sourceY >= 0 && sourceY < height;
    return (isOld ? from : to)[((sourceY + height) % height) * WIDTH + ((sourceX + WIDTH) % WIDTH)]!;
  });
}

/** The effects of one tick: out to black, then in to that tick's frame. */
export class Transition {
  readonly #before: ImageData;
  readonly #rows: [number, number];
  readonly #out: Effect | undefined;
  readonly #in: Effect | undefined;
  readonly #outMs: number;
  readonly #inMs: number;
  #elapsedMs = 0;

  /** `before` is the screen as it was. */
  constructor(before: ImageData, { effectOut, effectIn, fadeDelay, roomRows }: PlayStatus) {
    this.#before = before;
    this.#rows = roomRows;
    this.#out = EFFECTS[effectOut ?? 0];
    this.#in = EFFECTS[effectIn ?? 0];
    this.#outMs = duration(this.#out, fadeDelay);
    this.#inMs = duration(this.#in, fadeDelay);
  }

  get isOver(): boolean {
    return this.#elapsedMs >= this.#outMs + this.#inMs;
  }

  advance(ms: number): void {
    this.#elapsedMs += ms;
  }

  /** Turns the tick's own frame into the one for this moment. */
  paint(frame: CanvasRenderingContext2D): void {
    if (this.isOver) return;
    const image = frame.getImageData(0, 0, WIDTH, this.#before.height);
    const band = (screen: ImageData): Uint32Array =>
      pixelsOf(screen).subarray(this.#rows[0] * WIDTH, this.#rows[1] * WIDTH);
    const old = band(this.#before);
    const black = old.map(() => BLACK);
    const mixed =
      this.#elapsedMs < this.#outMs
        ? mix(this.#out!, old, black, this.#elapsedMs / this.#outMs)
        : mix(this.#in!, this.#out ? black : old, band(image), (this.#elapsedMs - this.#outMs) / this.#inMs);
    band(image).set(mixed);
    frame.putImageData(image, 0, 0);
  }
}
