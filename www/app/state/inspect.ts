// Typed questions to the exports in `src/web/inspect`, which only the app's wasm has.

import { computed, type ReadonlySignal } from '@preact/signals';
import type { Game } from '../../core/game';
import type { Session } from '../../core/session';
import type { Point, Scenario } from '../../core/types';
import type { RawSession } from '#wasm';
import { ask } from './stage';

export interface RoomEntry {
  id: number;
  name: string;
}

export interface RoomSurvey {
  boxes: number;
  /** Its picture is all one colour, as in the rooms that only hold scripts. */
  isBlank: boolean;
  error?: string;
}

export interface RoomFacts {
  /** Missing on a floor that is in no game's room. */
  id?: number;
  name: string;
  size: Point;
  planes: number;
}

export interface BoxFacts {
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

export interface ObjectFacts {
  id: number;
  name: string;
  at: Point;
  size: Point;
  walkTo: Point;
  state: number;
  /** The states that have a picture. */
  pictured: number[];
}

export interface LimbFacts {
  limb: number;
  /** The stretch of the command stream that it plays, which starts at `first`. */
  bytes: number[];
  first: number;
  cursor: number;
  loops: boolean;
  isStopped: boolean;
}

export interface ActorFacts {
  costume?: number;
  chore: number;
  /** Those that its costume has. */
  chores: number[];
  speed: Point;
  elevation: number;
  zClip: number;
  ignoresBoxes: boolean;
  walker: [name: string, value: string][];
  limbs: LimbFacts[];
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

const askRaw = <T>(question: (raw: RawSession) => T): T | undefined => ask((current) => current.handle.use(question));

/** Keeps its value while the answer is the same, so that what shows it is not redrawn at every tick. */
function steady<T>(answer: () => T): ReadonlySignal<T> {
  let last: { json: string | undefined; value: T } | undefined;
  return computed(() => {
    const value = answer();
    const json = JSON.stringify(value);
    if (!last || last.json !== json) last = { json, value };
    return last.value;
  });
}

export const room = steady(() => askRaw((raw) => raw.roomFacts() as RoomFacts));
export const roomId = computed(() => room.value?.id);
export const boxes = steady(() => askRaw((raw) => raw.boxFacts() as BoxFacts[]) ?? []);
export const objects = steady(() => askRaw((raw) => raw.objectFacts() as ObjectFacts[]) ?? []);

export const actorFactsIn = (run: Session, actor: number): ActorFacts | undefined =>
  run.handle.use((raw) => raw.actorFacts(actor) as ActorFacts | undefined);

export const actorFacts = (actor: number): ActorFacts | undefined => ask((current) => actorFactsIn(current, actor));

/** The frontmost actor whose picture covers a point. */
export const actorAt = ([x, y]: Point): number | undefined => askRaw((raw) => raw.actorAt(x, y));

/** The box and scale that an actor would have at a point, and the nearest point of the floor. */
export const probe = ([x, y]: Point): { box?: number; scale: number; floor: Point } | undefined =>
  askRaw((raw) => raw.probe(x, y) as { box?: number; scale: number; floor: Point });

/** The distance that a script would be told, from an actor to the floor nearest a point. */
export const distance = (actor: number, [x, y]: Point): number | undefined =>
  askRaw((raw) => raw.distance(actor, x, y));

export const faultsOf = (current: Session): Fault[] => JSON.parse(current.handle.use((raw) => raw.faults())) as Fault[];

export const firstDifference = (current: Session): Difference | undefined =>
  current.handle.use((raw) => raw.firstDifference() as Difference | undefined);

export const inspectGame = ({ handle }: Game) => ({
  rooms: () => handle.use((raw) => raw.roomEntries() as RoomEntry[]),
  thumbnail: (id: number, canvas: HTMLCanvasElement) =>
    handle.use((raw) => raw.thumbnail(id, canvas.getContext('2d')!) as RoomSurvey),
  /** Somewhere to start: the best room, unless one is given, a place on its floor, and a costume that walks. */
  opening: (id?: number, costume?: number) =>
    handle.use((raw) => raw.opening(id, costume) as { room: number; at: Point; costume?: number }),
  files: () => handle.use((raw) => raw.files() as { name: string; bytes: Uint8Array<ArrayBuffer> }[]),
});
