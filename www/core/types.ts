// The plain data that passes between the wasm, the element and the app.

import type { Rules, View, Point } from '#wasm';

// These are generated from the Rust types of the same names.
export type { Actor, Facing, GameInfo, Point, Route, Rules, Shape, View } from '#wasm';

/** One change to the stage. Its other fields depend on `op`. */
export interface Command {
  tick: number;
  op: string;
  actor?: number;
  [field: string]: unknown;
}

/** How a game starts when its scripts are run. */
export interface PlayOptions {
  /** Of the game's random numbers. */
  seed?: number;
  /** The boot parameter. */
  boot?: number;
  sound?: 'timed' | 'frozen';
  debug?: boolean;
  /** A packed state to go on from, instead of booting. */
  save?: string;
}

/** Everything about a run. The wasm checks it, and names what is wrong. */
export interface Scenario {
  walkbox: 1;
  room?: number;
  /** With this, the game's scripts run. */
  play?: PlayOptions;
  rules?: Rules;
  ticks?: number;
  commands?: Command[];
  floor?: { boxes?: unknown; polygons?: unknown; house?: unknown };
  /** The size of the first room, where that has no art. */
  size?: Point;
  /** The geometry of each room visited, for replay without the game. */
  rooms?: unknown;
  /** A fingerprint of the game that the scenario was made with. */
  game?: unknown;
  view?: View;
  note?: string;
}

/** The part of the room that a picture shows, in room pixels. */
export interface Viewport {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** What to put in a picture. */
export interface DrawOptions {
  /** Shows the whole room instead of the 320 × 200 view. */
  whole?: boolean;
  /** Also shows the actors under the other rule set, dithered. */
  ghost?: boolean;
  /** Names of overlay layers. */
  overlays?: readonly string[];
  /** The actor whose route and trail stand out. */
  actor?: number;
}

/** A dropped file. `path` keeps its folders, joined by `/`. */
export interface DroppedFile {
  path: string;
  blob: Blob;
}
