// A scenario being run: one tick of it at a time, in any order.

import { overlayNames, RawSession } from '#wasm';
import type { Game } from './game';
import { clamp } from './numbers';
import type { Actor, DrawOptions, Point, Route, Scenario, Shape, Viewport } from './types';
import { callWasm, Handle } from './wasm';

export const TICK_MS = 100;
/** The size of the view that the camera shows, in room pixels. */
export const VIEW_WIDTH = 320;
export const VIEW_HEIGHT = 200;

/** Those of `names` that this wasm can draw. A link may name layers that only the app, or a later version, has. */
export function knownOverlays(names: readonly string[] = []): string[] {
  return names.filter((name) => callWasm(overlayNames).includes(name));
}

export class Session {
  /** The wasm's own session, at `tick`, for the methods that only the app has. */
  readonly handle: Handle<RawSession>;
  #scenario: Scenario;
  #tick = 0;
  #ticks: number;

  /** Throws if the scenario is invalid, or needs what neither it nor `game` has. */
  constructor(
    scenario: Scenario,
    readonly game?: Game,
  ) {
    this.#scenario = scenario;
    this.handle = new Handle(() => {
      const json = JSON.stringify(this.#scenario);
      const raw = game ? game.handle.use((rawGame) => rawGame.run(json)) : new RawSession(json);
      raw.seek(this.#tick);
      return raw;
    });
    this.#ticks = this.handle.use((raw) => raw.ticks());
  }

  /** Do not change this scenario: give a changed copy to `revise`. */
  get scenario(): Scenario {
    return this.#scenario;
  }

  get tick(): number {
    return this.#tick;
  }

  /** The length of the run, which is at least 1. */
  get ticks(): number {
    return this.#ticks;
  }

  /** Goes to `tick`, clamped to the run's length. */
  seek(tick: number): void {
    const target = clamp(Math.trunc(tick) || 0, 0, this.#ticks - 1);
    this.handle.use((raw) => raw.seek(target));
    this.#tick = target;
  }

  /** Runs another scenario from the same tick. If it is refused, the old one stays. */
  revise(scenario: Scenario): void {
    this.#ticks = this.handle.use((raw) => {
      raw.revise(JSON.stringify(scenario));
      return raw.ticks();
    });
    this.#scenario = scenario;
    this.seek(this.#tick);
  }

  /** Draws this tick without overlays, one canvas pixel a room pixel, resizing the canvas to fit. */
  draw(context: CanvasRenderingContext2D, options: DrawOptions = {}): Viewport {
    return this.handle.use((raw) => {
      raw.draw(context, options.whole ?? false, options.ghost ?? false);
      return { left: raw.left(), top: raw.top(), width: context.canvas.width, height: context.canvas.height };
    });
  }

  /** The overlays that `overlays` names, at this tick. An unknown name is an error that lists the known ones. */
  shapes({ overlays = [], actor, ghost = false }: DrawOptions): Shape[] {
    if (overlays.length === 0) return [];
    return this.handle.use((raw) => raw.shapes(overlays.join(' '), actor, ghost));
  }

  /** The actors in the room, by number. */
  actors(): Actor[] {
    return this.handle.use((raw) => raw.actors());
  }

  /** The route that `actor` would take if sent to `target` now. */
  route(actor: number, [x, y]: Point): Route | undefined {
    return this.handle.use((raw) => raw.route(actor, x, y));
  }

  /** The trace of the whole scenario. */
  trace(): string {
    return this.handle.use((raw) => raw.trace());
  }

  /** If the scenario was made with another release than `game`: a sentence for each thing that differs. */
  differences(): string[] {
    return this.handle.use((raw) => raw.differences());
  }
}
