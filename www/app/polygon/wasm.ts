// Typed calls of the exports in `src/web/inspect/polygons.rs`.

import { readPolygons, writeShp } from '#wasm';
import type { Session } from '../../core/session';
import type { Point } from '../../core/types';
import { callWasm } from '../../core/wasm';

export type PolygonKind = 'allowed' | 'barred' | 'avoid';

export interface Polygon {
  kind: PolygonKind;
  points: Point[];
  name?: string;
  off?: boolean;
  nearest?: boolean;
  /** `[scale, y, scale, y]`. */
  scale?: [number, number, number, number];
}

export interface PolygonFile {
  picture: number | null;
  polygons: Polygon[];
}

export type RouterName = 'boxes' | 'polygon' | 'grid';

export interface MeasuredRoute {
  points: Point[];
  length: number;
  reached: boolean;
}

export type ShpSyntax = 'sierra' | 'studio';

/** Reads a `.shp` or `.map` file. */
export const readFloor = (bytes: Uint8Array): PolygonFile =>
  JSON.parse(callWasm(() => readPolygons(bytes))) as PolygonFile;

export const toShp = (polygons: Polygon[], picture: number, syntax: ShpSyntax): string =>
  callWasm(() => writeShp(JSON.stringify(polygons), picture, syntax === 'studio'));

export const boxesAsPolygons = ({ handle }: Session): Polygon[] =>
  JSON.parse(handle.use((raw) => raw.boxesAsPolygons())) as Polygon[];

/** Whether each name's polygons are on at this tick. */
export const polygonSwitches = ({ handle }: Session): [name: string, isOn: boolean][] =>
  handle.use((raw) => raw.polygonSwitches() as [string, boolean][]);

/** The route for a point, or for the footprint of `actor`. It is missing if the room has no floor for that router. */
export const routeBy = ({ handle }: Session, router: RouterName, from: Point, to: Point, actor?: number) =>
  handle.use((raw) => raw.routeBy(router, ...from, ...to, actor) as MeasuredRoute | undefined);
