// Typed calls of the exports in `src/web/inspect`, which only the app's wasm has.

import { computed, type ReadonlySignal } from '@preact/signals';
import type { Game } from '../../core/game';
import type { Session } from '../../core/session';
import type { Point, Scenario } from '../../core/types';
import type { RawSession } from '#wasm';
import { querySession } from './stage';

export interface RoomEntry {
  id: number;
  name: string;
}

export interface RoomSummary {
  boxes: number;
  /** Its picture is all one colour, as in the rooms that only hold scripts. */
  isBlank: boolean;
  error?: string;
}

export interface RoomInfo {
  /** Missing on a floor that is in no game's room. */
  id?: number;
  name: string;
  size: Point;
  planes: number;
}

export interface BoxInfo {
  id: number;
  corners: Point[];
  centre: Point;
  mask: number;
  flags: number;
  scale?: number;
  slot?: number;
  /** The box to step into for each box from 1, or 0 where there is no way. */
  hops: number[];
}

export interface ObjectInfo {
  id: number;
  name: string;
  at: Point;
  size: Point;
  walkTo: Point;
  state: number;
  /** The states that have a picture. */
  pictured: number[];
}

export interface LimbInfo {
  limb: number;
  /** The stretch of the command stream that it plays, which starts at `first`. */
  bytes: number[];
  first: number;
  cursor: number;
  loops: boolean;
  isStopped: boolean;
}

export interface ActorInfo {
  costume?: number;
  chore: number;
  /** Those that its costume has. */
  chores: number[];
  speed: Point;
  elevation: number;
  zClip: number;
  ignoresBoxes: boolean;
  walker: [name: string, value: string][];
  limbs: LimbInfo[];
}

export interface Fault {
  severity: 'error' | 'warning';
  message: string;
  boxes: number[];
  /** A walk that runs into it. */
  demo?: Scenario | null;
}

export interface Difference {
  tick: number;
  actor: number;
}

/** `querySession`, for one of the wasm's own methods. */
export const queryWasm = <T>(query: (raw: RawSession) => T): T | undefined =>
  querySession((current) => current.handle.use(query));

/** A `computed` that keeps its old value while the new one is equal, so that components do not render at every tick. */
function computedByValue<T>(compute: () => T): ReadonlySignal<T> {
  let last: { json: string | undefined; value: T } | undefined;
  return computed(() => {
    const value = compute();
    const json = JSON.stringify(value);
    if (!last || last.json !== json) last = { json, value };
    return last.value;
  });
}

export const room = computedByValue(() => queryWasm((raw) => raw.roomFacts() as RoomInfo));
export const roomId = computed(() => room.value?.id);
export const boxes = computedByValue(() => queryWasm((raw) => raw.boxFacts() as BoxInfo[]) ?? []);
export const objects = computedByValue(() => queryWasm((raw) => raw.objectFacts() as ObjectInfo[]) ?? []);

export const actorInfoIn = (current: Session, actor: number): ActorInfo | undefined =>
  current.handle.use((raw) => raw.actorFacts(actor) as ActorInfo | undefined);

export const actorInfo = (actor: number): ActorInfo | undefined =>
  querySession((current) => actorInfoIn(current, actor));

/** The frontmost actor whose picture covers a point. */
export const actorAt = ([x, y]: Point): number | undefined => queryWasm((raw) => raw.actorAt(x, y));

/** The box and scale that an actor would have at a point, and the nearest point of the floor. */
export const probeFloor = ([x, y]: Point): { box?: number; scale: number; floor: Point } | undefined =>
  queryWasm((raw) => raw.probe(x, y) as { box?: number; scale: number; floor: Point });

/** The distance that a script would be told, from an actor to the floor nearest a point. */
export const scriptDistance = (actor: number, [x, y]: Point): number | undefined =>
  queryWasm((raw) => raw.distance(actor, x, y));

export const faultsOf = (current: Session): Fault[] => JSON.parse(current.handle.use((raw) => raw.faults())) as Fault[];

export const firstDifference = (current: Session): Difference | undefined =>
  current.handle.use((raw) => raw.firstDifference() as Difference | undefined);

export const inspectGame = ({ handle }: Game) => ({
  rooms: () => handle.use((raw) => raw.roomEntries() as RoomEntry[]),
  thumbnail: (id: number, canvas: HTMLCanvasElement) =>
    handle.use((raw) => raw.thumbnail(id, canvas.getContext('2d')!) as RoomSummary),
  /** Where to start: the best room, unless one is given, a point of its floor, and a costume that walks. */
  startingPoint: (id?: number, costume?: number) =>
    handle.use((raw) => raw.opening(id, costume) as { room: number; at: Point; costume?: number }),
  files: () => handle.use((raw) => raw.files() as { name: string; bytes: Uint8Array<ArrayBuffer> }[]),
});
