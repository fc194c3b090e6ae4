// Typed calls of the exports in `src/web/inspect.rs`, which only the app's wasm has.

import { computed, type ReadonlySignal } from '@preact/signals';
import type { Game } from '../../core/game';
import type { Session } from '../../core/session';
import type { Point } from '../../core/types';
import type { ActorFacts, Probe, RawSession } from '#wasm';
import { floorKind, querySession } from './stage';

export type { ActorFacts, BoxFacts, LimbFacts, ObjectFacts, RoomEntry, RoomSurvey } from '#wasm';

/** `querySession`, for one of the wasm's own methods. */
export const queryWasm = <T>(query: (raw: RawSession) => T): T | undefined =>
  querySession((current) => current.handle.use(query));

/** A `computed` that keeps its old value while the new one is equal, so that components do not render at every tick. */
export function computedByValue<T>(compute: () => T): ReadonlySignal<T> {
  let last: { json: string | undefined; value: T } | undefined;
  return computed(() => {
    const value = compute();
    const json = JSON.stringify(value);
    if (!last || last.json !== json) last = { json, value };
    return last.value;
  });
}

export const room = computedByValue(() => queryWasm((raw) => raw.roomFacts()));
export const roomId = computed(() => room.value?.id);
/** A house in no game's room is drawn from above, with no costumes or scaling. */
export const isSeenFromAbove = computed(() => floorKind.value === 'house' && roomId.value === undefined);
export const boxes = computedByValue(() => queryWasm((raw) => raw.boxFacts()) ?? []);
export const objects = computedByValue(() => queryWasm((raw) => raw.objectFacts()) ?? []);

/** There are none unless a game is being played. */
export const playFacts = computedByValue(() => queryWasm((raw) => raw.playFacts()));

/** The name that the game has given an actor, or ''. */
export const givenName = (actor: number): string => playFacts.value?.actorNames[actor] ?? '';
export const actorName = (actor: number): string => givenName(actor) || `actor ${actor}`;

export const actorInfoIn = (current: Session, actor: number): ActorFacts | undefined =>
  current.handle.use((raw) => raw.actorFacts(actor));

export const actorInfo = (actor: number): ActorFacts | undefined =>
  querySession((current) => actorInfoIn(current, actor));

/** For each actor who is waiting, for whom and why. */
export const waits = computed(() => new Map(queryWasm((raw) => raw.waits())?.map(({ actor, why }) => [actor, why])));

/** The frontmost actor whose picture covers a point. */
export const actorAt = ([x, y]: Point): number | undefined => queryWasm((raw) => raw.actorAt(x, y));

/** The box and scale that an actor would have at a point, and the nearest point of the floor. */
export const probeFloor = ([x, y]: Point): Probe | undefined => queryWasm((raw) => raw.probe(x, y));

/** The distance that a script would be told, from an actor to the floor nearest a point. */
export const scriptDistance = (actor: number, [x, y]: Point): number | undefined =>
  queryWasm((raw) => raw.distance(actor, x, y));

export const inspectGame = ({ handle }: Game) => ({
  rooms: () => handle.use((raw) => raw.roomEntries()),
  thumbnail: (id: number, canvas: HTMLCanvasElement) =>
    handle.use((raw) => raw.thumbnail(id, canvas.getContext('2d')!)),
  /** Where to start: the best room, unless one is given, a point of its floor, and a costume that walks. */
  startingPoint: (id?: number, costume?: number) => handle.use((raw) => raw.startingPoint(id, costume)),
  files: () => handle.use((raw) => raw.files()),
});
