// Typed calls of the wasm's exports for polygon floors.

import { type Polygon, type Switch, writeShp } from '#wasm';
import type { Session } from '../../core/session';
import type { Point } from '../../core/types';
import { callWasm } from '../../core/wasm';

export type { MeasuredRoute, Polygon, PolygonKind } from '#wasm';

export type RouterName = 'boxes' | 'polygon' | 'grid';

export type ShpSyntax = 'sierra' | 'studio';

export const toShp = (polygons: Polygon[], picture: number, syntax: ShpSyntax): string =>
  callWasm(() => writeShp(JSON.stringify(polygons), picture, syntax === 'studio'));

export const boxesAsPolygons = ({ handle }: Session): Polygon[] => handle.use((raw) => raw.boxesAsPolygons());

/** Whether each name's polygons are on at this tick. */
export const polygonSwitches = ({ handle }: Session): Switch[] => handle.use((raw) => raw.polygonSwitches());

/** The route for a point, or for the footprint of `actor`. It is missing if the room has no floor for that router. */
export const routeBy = ({ handle }: Session, router: RouterName, from: Point, to: Point, actor?: number) =>
  handle.use((raw) => raw.routeBy(router, ...from, ...to, actor));
