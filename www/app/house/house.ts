// A house as a scenario holds it, and where its parts lie. Everything is in tiles unless it says otherwise.

import type { Facing, Point } from '../../core/types';

export const TILE = 12;
export const MAX_SIDE = 160;
export const MAX_LANES = 4;
export const MAX_OBJECT_SIDE = 32;

/** Between two tile corners. It may be a line. */
export type Area = [left: number, top: number, right: number, bottom: number];

export type PortalKind = 'door' | 'stairs' | 'window';
export const FLOOR_KINDS = ['wood', 'tiles', 'carpet', 'stone', 'grass'] as const;
export type FloorKind = (typeof FLOOR_KINDS)[number];

export interface Portal {
  kind?: PortalKind;
  from: Point;
  to: Point;
  width?: number;
  cost?: number;
  locked?: boolean;
}

export interface HouseObject {
  kind: string;
  at: Point;
  size?: Point;
  facing?: Facing;
  walkable?: boolean;
  penalty?: number;
  in?: number;
}

export interface House {
  size: Point;
  walls?: Area[];
  portals?: Portal[];
  objects?: HouseObject[];
  floors?: { kind: FloorKind; at: Point }[];
}

export interface PartId {
  list: 'walls' | 'portals' | 'objects';
  index: number;
}

export const CLOCKWISE: readonly Facing[] = ['E', 'S', 'W', 'N'];

export const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(value, most));

export const between = ([x1, y1]: Point, [x2, y2]: Point): Area => [
  Math.min(x1, x2),
  Math.min(y1, y2),
  Math.max(x1, x2),
  Math.max(y1, y2),
];

export const moved = ([x, y]: Point, [dx, dy]: Point): Point => [x + dx, y + dy];

export const shifted = ([left, top, right, bottom]: Area, by: Point): Area => [
  ...moved([left, top], by),
  ...moved([right, bottom], by),
];

export const sizeOf = ([left, top, right, bottom]: Area): Point => [right - left, bottom - top];

export const encloses = (outer: Area, inner: Area): boolean =>
  outer[0] <= inner[0] && outer[1] <= inner[1] && outer[2] >= inner[2] && outer[3] >= inner[3];

export const overlaps = (a: Area, b: Area): boolean => a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];

/** The shortest move that brings `area` inside `bounds`. */
export const pushInto = (area: Area, bounds: Area): Point => [
  clamp(0, bounds[0] - area[0], bounds[2] - area[2]),
  clamp(0, bounds[1] - area[1], bounds[3] - area[3]),
];

export const lotOf = ({ size }: House): Area => [0, 0, ...size];

export const objectArea = ({ at, size = [1, 1] }: HouseObject): Area => [...at, ...moved(at, size)];

export function portalArea({ from, to, width = 1 }: Portal): Area {
  const [left, top, right, bottom] = between(from, to);
  return left === right ? [left, top, left + width, bottom + 1] : [left, top, right + 1, top + width];
}

/** What lies between a portal's two ends. For a door that is the line of its threshold. */
export function passage(portal: Portal): Area {
  const [left, top, right, bottom] = portalArea(portal);
  return portal.from[0] === portal.to[0] ? [left, top + 1, right, bottom - 1] : [left + 1, top, right - 1, bottom];
}

export const portalName = ({ portals = [] }: House, index: number): string =>
  `${portals[index]?.kind ?? 'door'} ${index}`;

/** A wall as straight lines: itself, or the four sides of a room's outline. */
export function linesOf(wall: Area): Area[] {
  const [left, top, right, bottom] = between([wall[0], wall[1]], [wall[2], wall[3]]);
  if (left === right || top === bottom) return [[left, top, right, bottom]];
  return [
    [left, top, right, top],
    [left, bottom, right, bottom],
    [left, top, left, bottom],
    [right, top, right, bottom],
  ];
}

/** Undefined if the house has no such part. */
export function areaOf(house: House, { list, index }: PartId): Area | undefined {
  const [wall, portal, object] = [house.walls?.[index], house.portals?.[index], house.objects?.[index]];
  if (list === 'walls') return wall && between([wall[0], wall[1]], [wall[2], wall[3]]);
  return list === 'portals' ? portal && portalArea(portal) : object && objectArea(object);
}

export const tileAt = ({ size }: House, [x, y]: Point): Point => [
  clamp(Math.floor(x / TILE), 0, size[0] - 1),
  clamp(Math.floor(y / TILE), 0, size[1] - 1),
];

export const cornerAt = ({ size }: House, [x, y]: Point): Point => [
  clamp(Math.round(x / TILE), 0, size[0]),
  clamp(Math.round(y / TILE), 0, size[1]),
];

/** The edge of a tile that is nearest to a pixel. */
export function edgeAt(house: House, pixel: Point): Area {
  const [[column, row], [x, y]] = [tileAt(house, pixel), cornerAt(house, pixel)];
  const isUpright = Math.abs(pixel[0] + 0.5 - x * TILE) < Math.abs(pixel[1] + 0.5 - y * TILE);
  return isUpright ? [x, row, x, row + 1] : [column, y, column + 1, y];
}

/** How near to a wall or a threshold counts as on it, in pixels. */
const LINE_REACH = 3;

/** The topmost part at a pixel: a portal, else a wall, else furniture, else what lies flat. */
export function partAt({ walls = [], portals = [], objects = [] }: House, [x, y]: Point): PartId | undefined {
  const isOn = (area: Area, reach: number): boolean =>
    overlaps(area, [x + 0.5 - reach, y + 0.5 - reach, x + 0.5 + reach, y + 0.5 + reach].map((v) => v / TILE) as Area);
  const candidates: PartId[] = [
    { list: 'portals', index: portals.findLastIndex((portal) => isOn(passage(portal), LINE_REACH)) },
    { list: 'walls', index: walls.findLastIndex((wall) => linesOf(wall).some((line) => isOn(line, LINE_REACH))) },
    { list: 'objects', index: objects.findLastIndex((object) => !object.walkable && isOn(objectArea(object), 0)) },
    { list: 'objects', index: objects.findLastIndex((object) => isOn(objectArea(object), 0)) },
  ];
  return candidates.find(({ index }) => index >= 0);
}
