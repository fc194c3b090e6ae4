// A scenario being run: one tick of it at a time, in any order.

import { overlayNames, RawSession } from '#wasm';
import type { Game } from './game';
import { clamp } from './numbers';
import { runSlice } from './slices';
import type { Actor, Command, DrawOptions, Point, Route, Scenario, Shape, Viewport } from './types';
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
  /** The commands of a play that has been rewritten, by tick. They are copied to `#scenario` only when it is read. */
  #commands: Command[] | undefined;
  #isScenarioBehind = false;
  #tick = 0;
  #ticks: number;

  /** Throws if the scenario is invalid, or needs what neither it nor `game` has. */
  constructor(
    scenario: Scenario,
    readonly game?: Game,
  ) {
    this.#scenario = scenario;
    this.handle = new Handle(() => {
      const json = JSON.stringify(this.scenario);
      const raw = game ? game.handle.use((rawGame) => rawGame.run(json)) : new RawSession(json);
      raw.seek(this.#tick);
      return raw;
    });
    this.#ticks = this.handle.use((raw) => raw.ticks());
  }

  /** Do not change this scenario: give a changed copy to `revise`. */
  get scenario(): Scenario {
    if (this.#isScenarioBehind) {
      const commands = this.#commands?.slice() ?? this.#scenario.commands;
      this.#scenario = { ...this.#scenario, ticks: this.#ticks, commands };
      this.#isScenarioBehind = false;
    }
    return this.#scenario;
  }

  /** Whether the game's scripts run. */
  get isPlay(): boolean {
    return Boolean(this.#scenario.play);
  }

  /** In a play, the tick of the last command, or -1. */
  get lastCommandTick(): number {
    return this.#commandsByTick().at(-1)?.tick ?? -1;
  }

  get tick(): number {
    return this.#tick;
  }

  /** The length of the run, which is at least 1. */
  get ticks(): number {
    return this.#ticks;
  }

  /** The tick of this run that is nearest to `tick`. */
  nearestTick(tick: number): number {
    return clamp(Math.trunc(tick) || 0, 0, this.#ticks - 1);
  }

  /** Goes to `tick`, however long that takes. It stops short at the end of the run, or where the run halts. */
  seek(tick: number): void {
    this.#move((raw) => raw.seek(this.nearestTick(tick)));
  }

  /** Goes toward `tick` for one slice of time, and takes the `ghost` along. Returns whether the seek is over. */
  approach(tick: number, ghost = false): boolean {
    const target = this.nearestTick(tick);
    return this.#move((raw) => runSlice(() => raw.approach(target, ghost)));
  }

  /** Runs another scenario from the same tick. If it is refused, the old one stays. */
  revise(scenario: Scenario): void {
    const tick = this.#tick;
    this.replace(scenario);
    this.seek(tick);
  }

  /** As `revise`, but runs no ticks again. It stays on this tick only if nothing up to it has changed. */
  replace(scenario: Scenario): void {
    const keepsFloor = scenario.floor === this.#scenario.floor;
    const json = JSON.stringify(keepsFloor ? { ...scenario, floor: undefined } : scenario);
    this.#ticks = this.#move((raw) => {
      raw.replace(json, keepsFloor);
      return raw.ticks();
    });
    this.#scenario = scenario;
    this.#commands = undefined;
    this.#isScenarioBehind = false;
  }

  /**
   * In a play, puts `commands`, which are in order, in place of all those from tick `from` on, and sets the length.
   * Unlike `replace`, this takes no longer as the play grows.
   */
  rewrite(from: number, commands: Command[], ticks: number): void {
    this.#move((raw) => raw.rewrite(from, JSON.stringify(commands), ticks));
    const all = this.#commandsByTick();
    all.length = all.findLastIndex(({ tick }) => tick < from) + 1;
    all.push(...commands);
    this.#ticks = ticks;
    this.#isScenarioBehind = true;
  }

  /** Makes a play at least this long. */
  lengthen(ticks: number): void {
    if (ticks <= this.#ticks) return;
    this.handle.use((raw) => raw.lengthen(ticks));
    this.#ticks = ticks;
    this.#isScenarioBehind = true;
  }

  #commandsByTick(): Command[] {
    return (this.#commands ??= (this.#scenario.commands ?? []).toSorted((a, b) => a.tick - b.tick));
  }

  /** Makes a call that may change the tick. */
  #move<T>(call: (raw: RawSession) => T): T {
    return this.handle.use((raw) => {
      const result = call(raw);
      this.#tick = raw.tick();
      return result;
    });
  }

  /** Draws this tick without overlays, one canvas pixel a room pixel, resizing the canvas to fit. */
  draw(context: CanvasRenderingContext2D, options: DrawOptions = {}): Viewport {
    return this.handle.use((raw) => {
      raw.draw(context, options.whole ?? false, options.ghost ?? false, options.actor);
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

  /** If the scenario was made with another game or release than `game`: a sentence for each thing that differs. */
  differences(): string[] {
    return this.handle.use((raw) => raw.differences());
  }
}
