// A house as a scenario holds it, and where its parts lie. Everything is in tiles unless it says otherwise.

import type { Facing, Point } from '../../core/types';
import { clamp } from '../../core/numbers';

export const TILE_PIXELS = 12;
export const MAX_LOT_SIDE = 160;
export const MAX_LANES = 4;
export const MAX_OBJECT_SIDE = 32;

/** A rectangle between two tile corners. With no width or no height, it is a line. */
export type Area = [left: number, top: number, right: number, bottom: number];

export type Crowd = 'planned' | 'local';
export type PortalKind = 'door' | 'stairs' | 'window';
export const FLOORINGS = ['wood', 'tiles', 'carpet', 'stone', 'grass'] as const;
export type Flooring = (typeof FLOORINGS)[number];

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
  floors?: { kind: Flooring; at: Point }[];
  crowd?: Crowd;
}

/** Names a part of a house: a wall, a portal or an object. */
export interface PartId {
  list: 'walls' | 'portals' | 'objects';
  index: number;
}

export const CLOCKWISE: readonly Facing[] = ['E', 'S', 'W', 'N'];

export const areaBetween = ([x1, y1]: Point, [x2, y2]: Point): Area => [
  Math.min(x1, x2),
  Math.min(y1, y2),
  Math.max(x1, x2),
  Math.max(y1, y2),
];

/** The area of `size` whose top left corner is given. By default it is one tile. */
export const areaAt = ([x, y]: Point, [width, height]: Point = [1, 1]): Area => [x, y, x + width, y + height];

export const movePoint = ([x, y]: Point, [dx, dy]: Point): Point => [x + dx, y + dy];

export const moveArea = ([left, top, right, bottom]: Area, [dx, dy]: Point): Area => [
  left + dx,
  top + dy,
  right + dx,
  bottom + dy,
];

export const offsetBetween = (from: Point, to: Point): Point => [to[0] - from[0], to[1] - from[1]];

export const topLeftOf = ([left, top]: Area): Point => [left, top];

export const sizeOf = ([left, top, right, bottom]: Area): Point => [right - left, bottom - top];

export const isPoint = ([left, top, right, bottom]: Area): boolean => left === right && top === bottom;

export const encloses = (outer: Area, inner: Area): boolean =>
  outer[0] <= inner[0] && outer[1] <= inner[1] && outer[2] >= inner[2] && outer[3] >= inner[3];

export const overlaps = (a: Area, b: Area): boolean => a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];

/** The shortest move that brings `area` inside `bounds`. */
export const offsetInto = (area: Area, bounds: Area): Point => [
  clamp(0, bounds[0] - area[0], bounds[2] - area[2]),
  clamp(0, bounds[1] - area[1], bounds[3] - area[3]),
];

export const lotArea = ({ size }: House): Area => areaAt([0, 0], size);

export const objectArea = ({ at, size }: HouseObject): Area => areaAt(at, size);

/** A wall may give its two corners in any order. */
const wallArea = ([x1, y1, x2, y2]: Area): Area => areaBetween([x1, y1], [x2, y2]);

/** The tiles that a portal covers, with both of its ends. */
export function portalArea({ from, to, width = 1 }: Portal): Area {
  const [left, top, right, bottom] = areaBetween(from, to);
  return left === right ? [left, top, left + width, bottom + 1] : [left, top, right + 1, top + width];
}

/** What lies between a portal's two ends. For a door that is the line of its threshold. */
export function passageArea(portal: Portal): Area {
  const [left, top, right, bottom] = portalArea(portal);
  const isVertical = portal.from[0] === portal.to[0];
  return isVertical ? [left, top + 1, right, bottom - 1] : [left + 1, top, right - 1, bottom];
}

export const portalName = ({ portals = [] }: House, index: number): string =>
  `${portals[index]?.kind ?? 'door'} ${index}`;

/** A wall as straight lines: itself, or the four sides of a room's outline. */
export function wallSegments(wall: Area): Area[] {
  const [left, top, right, bottom] = wallArea(wall);
  if (left === right || top === bottom) return [[left, top, right, bottom]];
  return [
    [left, top, right, top],
    [left, bottom, right, bottom],
    [left, top, left, bottom],
    [right, top, right, bottom],
  ];
}

/** Where a part lies, or undefined if the house has no such part. */
export function partArea(house: House, { list, index }: PartId): Area | undefined {
  switch (list) {
    case 'walls':
      return house.walls?.[index] && wallArea(house.walls[index]);
    case 'portals':
      return house.portals?.[index] && portalArea(house.portals[index]);
    case 'objects':
      return house.objects?.[index] && objectArea(house.objects[index]);
  }
}

/** The tile of the lot that is nearest to a pixel. */
export const tileAt = ({ size }: House, [x, y]: Point): Point => [
  clamp(Math.floor(x / TILE_PIXELS), 0, size[0] - 1),
  clamp(Math.floor(y / TILE_PIXELS), 0, size[1] - 1),
];

/** The corner of a tile that is nearest to a pixel. */
export const cornerAt = ({ size }: House, [x, y]: Point): Point => [
  clamp(Math.round(x / TILE_PIXELS), 0, size[0]),
  clamp(Math.round(y / TILE_PIXELS), 0, size[1]),
];

/** The edge of a tile that is nearest to a pixel. */
export function edgeAt(house: House, pixel: Point): Area {
  const [column, row] = tileAt(house, pixel);
  const [x, y] = cornerAt(house, pixel);
  const toVerticalEdge = Math.abs(pixel[0] + 0.5 - x * TILE_PIXELS);
  const toHorizontalEdge = Math.abs(pixel[1] + 0.5 - y * TILE_PIXELS);
  return toVerticalEdge < toHorizontalEdge ? [x, row, x, row + 1] : [column, y, column + 1, y];
}

/** How near to a wall or a threshold counts as on it, in pixels. */
const LINE_HIT_RADIUS = 3;

/** The square, in tiles, that extends `radius` pixels each way from the middle of a pixel. */
function squareAround([x, y]: Point, radius: number): Area {
  const inTiles = (pixel: number): number => (pixel + 0.5) / TILE_PIXELS;
  return [inTiles(x - radius), inTiles(y - radius), inTiles(x + radius), inTiles(y + radius)];
}

/** The topmost part at a pixel: a portal, else a wall, else a solid object, else a walkable one. */
export function partAt({ walls = [], portals = [], objects = [] }: House, pixel: Point): PartId | undefined {
  const isNear = (line: Area): boolean => overlaps(line, squareAround(pixel, LINE_HIT_RADIUS));
  const isOn = (object: HouseObject): boolean => overlaps(objectArea(object), squareAround(pixel, 0));
  const candidates: PartId[] = [
    { list: 'portals', index: portals.findLastIndex((portal) => isNear(passageArea(portal))) },
    { list: 'walls', index: walls.findLastIndex((wall) => wallSegments(wall).some(isNear)) },
    { list: 'objects', index: objects.findLastIndex((object) => !object.walkable && isOn(object)) },
    { list: 'objects', index: objects.findLastIndex(isOn) },
  ];
  return candidates.find(({ index }) => index >= 0);
}
