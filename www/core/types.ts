// The plain data that passes between the wasm, the element and the app.

/** `[x, y]` in room pixels. */
export type Point = [x: number, y: number];

export type Rules = 'grogvm' | 'scummvm';
export type Facing = 'W' | 'E' | 'S' | 'N';

/** One change to the stage. Its other fields depend on `op`. */
export interface Command {
  tick: number;
  op: string;
  actor?: number;
  [field: string]: unknown;
}

/** Where a link or a saved scenario opens. */
export interface View {
  tick?: number;
  overlays?: string[];
  actor?: number;
  /** Shows the whole room instead of the 320 × 200 view. */
  whole?: boolean;
  /** Also shows the actors under the other rule set. */
  ghost?: boolean;
}

/** Everything about a run. The wasm checks it, and names what is wrong. */
export interface Scenario {
  walkbox: 1;
  room?: number;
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

/** An actor as the trace reports it. */
export interface Actor {
  id: number;
  x: number;
  y: number;
  /** Missing while the actor ignores boxes. */
  box?: number;
  scale: number;
  facing: Facing;
  moving: boolean;
}

/** A piece of an overlay, in room pixels. */
export interface Shape {
  /** For `pixels`, each two points are the first and the last pixel of a filled rectangle. */
  kind: 'polygon' | 'line' | 'dot' | 'label' | 'pixels';
  points: Point[];
  /** `#rrggbb`. */
  colour: string;
  /** Opacity of the inside, 0 to 1. */
  fill: number;
  /** In screen pixels, at any zoom. */
  width: number;
  dashed: boolean;
  text?: string;
}

export interface Route {
  points: Point[];
  boxes: number[];
  gates: [Point, Point][];
  /** False when the route ends short of the target. */
  reached: boolean;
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

export interface GameInfo {
  name: string;
  version: number;
  rooms: number[];
  costumes: number[];
}

/** A dropped file. `path` keeps its folders, joined by `/`. */
export interface DroppedFile {
  path: string;
  blob: Blob;
}
