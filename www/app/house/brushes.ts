// What each of the editor's brushes makes of a click or a drag.

import {
  AppWindow,
  Armchair,
  BrickWall,
  DoorOpen,
  Eraser,
  type LucideIcon,
  MousePointer2,
  PaintBucket,
  Square,
  TrainTrack,
} from 'lucide-preact';
import { clamp } from '../../core/numbers';
import type { Facing, Point, Shape } from '../../core/types';
import type { Gesture } from '../extension';
import { session } from '../state/stage';
import { COLOURS } from '../ui/shapes';
import { CATALOGUE } from './catalogue';
import { addObject, addPortal, addWall, changeHouse, clearArea, cutWalls, movePart, removePart } from './changes';
import {
  type Area,
  areaAt,
  areaBetween,
  cornerAt,
  edgeAt,
  type House,
  isPoint,
  lotArea,
  MAX_LANES,
  MAX_OBJECT_SIDE,
  moveArea,
  offsetBetween,
  offsetInto,
  overlaps,
  partArea,
  partAt,
  passageArea,
  type Portal,
  portalArea,
  sizeOf,
  tileAt,
  topLeftOf,
} from './house';
import { areaCaption, areaOutline, cornerDot } from './shapes';
import { type BrushName, editHouse, flooring, objectFacing, objectKind, selectPart } from './state';

interface BrushResult {
  /** The preview to show while the pointer is here. */
  shapes: Shape[];
  /** What to do if the pointer is released here. */
  commit?: () => void;
}

export type Stroke = Pick<Gesture, 'start' | 'at' | 'isDrag'>;

interface Brush {
  title: string;
  Icon: LucideIcon;
  hint: string;
  apply: (house: House, stroke: Stroke) => BrushResult;
}

/** In tiles: so high that a person prefers any door to a window. */
const WINDOW_COST = 40;
/** In tiles, with both ends: the length of stairs that are clicked rather than dragged out. */
const DEFAULT_STAIRS_LENGTH = 4;
/** Both ends, and one step between them. */
const MIN_STAIRS_LENGTH = 3;

/** The area from the tile corner that was pressed to the one under the pointer. */
const cornersSpanned = (house: House, { start, at }: Stroke): Area =>
  areaBetween(cornerAt(house, start), cornerAt(house, at));

/** The tiles from the one that was pressed to the one under the pointer, up to a greatest size. */
function tilesSpanned(house: House, { start, at }: Stroke, [maxWidth, maxHeight]: Point): Area {
  const [x1, y1] = tileAt(house, start);
  const [x2, y2] = tileAt(house, at);
  const endX = clamp(x2, x1 - maxWidth + 1, x1 + maxWidth - 1);
  const endY = clamp(y2, y1 - maxHeight + 1, y1 + maxHeight - 1);
  const [left, top, right, bottom] = areaBetween([x1, y1], [endX, endY]);
  return [left, top, right + 1, bottom + 1];
}

const isMostlyHorizontal = ({ start, at }: Stroke): boolean => Math.abs(at[0] - start[0]) >= Math.abs(at[1] - start[1]);

const keepOnLot = (house: House, area: Area): Area => moveArea(area, offsetInto(area, lotArea(house)));

function selectBrush(house: House, stroke: Stroke): BrushResult {
  const part = partAt(house, stroke.start);
  const area = part && partArea(house, part);
  if (!part || !area) return { shapes: [], commit: () => selectPart(undefined) };
  const snap = part.list === 'objects' ? tileAt : cornerAt;
  const dragged = offsetBetween(snap(house, stroke.start), snap(house, stroke.at));
  const target = keepOnLot(house, moveArea(area, dragged));
  const offset = offsetBetween(topLeftOf(area), topLeftOf(target));
  const hasMoved = offset[0] !== 0 || offset[1] !== 0;
  return {
    shapes: [areaOutline(target, COLOURS.plain, { dashed: true, fill: stroke.isDrag ? 0.2 : 0 })],
    commit: () => (hasMoved ? editHouse(movePart(house, part, offset), part) : selectPart(part)),
  };
}

function wallResult(wall: Area): BrushResult {
  const shapes = [areaOutline(wall, COLOURS.accent, { width: 4, fill: 0 })];
  const sides = sizeOf(wall).filter((side) => side > 0);
  const caption = sides.join(' × ');
  if (caption !== '1') shapes.push(areaCaption(wall, caption, COLOURS.accent));
  return { shapes, commit: () => editHouse(addWall(wall)) };
}

function wallBrush(house: House, stroke: Stroke): BrushResult {
  const [x1, y1] = cornerAt(house, stroke.start);
  const [x2, y2] = cornerAt(house, stroke.at);
  const line = areaBetween([x1, y1], isMostlyHorizontal(stroke) ? [x2, y1] : [x1, y2]);
  return wallResult(isPoint(line) ? edgeAt(house, stroke.at) : line);
}

function roomBrush(house: House, stroke: Stroke): BrushResult {
  const room = cornersSpanned(house, stroke);
  return isPoint(room) ? { shapes: [cornerDot(topLeftOf(room), COLOURS.accent)] } : wallResult(room);
}

function portalResult(house: House, portal: Portal): BrushResult {
  const area = portalArea(portal);
  const portals = house.portals ?? [];
  const clashes = (other: Portal): boolean =>
    overlaps(passageArea(other), area) || overlaps(passageArea(portal), portalArea(other));
  const isOffLot = offsetInto(area, lotArea(house)).some((offset) => offset !== 0);
  const colour = isOffLot || portals.some(clashes) ? COLOURS.bad : COLOURS.accent;
  return {
    shapes: [areaOutline(area, colour, { width: 1 }), areaOutline(passageArea(portal), colour)],
    commit: () => editHouse(addPortal(portal), { list: 'portals', index: portals.length }),
  };
}

/** A door or a window, across the tile edge that was pressed. */
function wallPortalBrush(house: House, stroke: Stroke, fields: Partial<Portal>): BrushResult {
  const [x, y, edgeRight] = edgeAt(house, stroke.start);
  const [left, top, right, bottom] = tilesSpanned(house, stroke, [MAX_LANES, MAX_LANES]);
  const isEdgeVertical = x === edgeRight;
  if (isEdgeVertical) return portalResult(house, { ...fields, from: [x - 1, top], to: [x, top], width: bottom - top });
  return portalResult(house, { ...fields, from: [left, y - 1], to: [left, y], width: right - left });
}

function stairsBrush(house: House, stroke: Stroke): BrushResult {
  const isHorizontal = isMostlyHorizontal(stroke);
  let area = tilesSpanned(house, stroke, isHorizontal ? [Infinity, MAX_LANES] : [MAX_LANES, Infinity]);
  const length = sizeOf(area)[isHorizontal ? 0 : 1];
  if (length < MIN_STAIRS_LENGTH) {
    const size: Point = isHorizontal ? [DEFAULT_STAIRS_LENGTH, 1] : [1, DEFAULT_STAIRS_LENGTH];
    area = keepOnLot(house, areaAt(topLeftOf(area), size));
  }
  const [left, top, right, bottom] = area;
  const to: Point = isHorizontal ? [right - 1, top] : [left, bottom - 1];
  const width = isHorizontal ? bottom - top : right - left;
  return portalResult(house, { kind: 'stairs', from: [left, top], to, width });
}

function frontEdge([left, top, right, bottom]: Area, facing: Facing): Area {
  const edges: Record<Facing, Area> = {
    W: [left, top, left, bottom],
    E: [right, top, right, bottom],
    S: [left, bottom, right, bottom],
    N: [left, top, right, top],
  };
  return edges[facing];
}

function objectBrush(house: House, stroke: Stroke): BrushResult {
  const kind = objectKind.value;
  const facing = objectFacing.value;
  let area = tilesSpanned(house, stroke, [MAX_OBJECT_SIDE, MAX_OBJECT_SIDE]);
  if (!stroke.isDrag) {
    const [width, depth] = CATALOGUE[kind]?.size ?? [1, 1];
    const isSideways = facing === 'E' || facing === 'W';
    area = keepOnLot(house, areaAt(topLeftOf(area), isSideways ? [depth, width] : [width, depth]));
  }
  const object = { kind, at: topLeftOf(area), ...CATALOGUE[kind], size: sizeOf(area), facing };
  return {
    shapes: [
      areaOutline(area, COLOURS.accent, { width: 1 }),
      areaOutline(frontEdge(area, facing), COLOURS.accent),
      areaCaption(area, kind, COLOURS.accent),
    ],
    commit: () => editHouse(addObject(object), { list: 'objects', index: house.objects?.length ?? 0 }),
  };
}

const roomOfTile = ([x, y]: Point): number | undefined => session.peek()?.handle.use((raw) => raw.roomOfTile(x, y));

function firstTileOfRoom({ size: [width, height] }: House, room: number): Point | undefined {
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      if (roomOfTile([x, y]) === room) return [x, y];
    }
  }
  return undefined;
}

/** A room has one flooring. It is stored at the room's first tile, which a smaller lot is least likely to lose. */
function layFloor(house: House, tile: Point): void {
  const room = roomOfTile(tile);
  if (room === undefined) return;
  const laid = { kind: flooring.peek(), at: firstTileOfRoom(house, room) ?? tile };
  const others = (house.floors ?? []).filter((floor) => roomOfTile(floor.at) !== room);
  editHouse(changeHouse(() => ({ floors: [...others, laid] })));
}

function floorBrush(house: House, { at }: Stroke): BrushResult {
  const tile = tileAt(house, at);
  const area = areaAt(tile);
  return {
    shapes: [areaOutline(area, COLOURS.accent), areaCaption(area, flooring.value, COLOURS.accent)],
    commit: () => layFloor(house, tile),
  };
}

function eraseBrush(house: House, stroke: Stroke): BrushResult {
  const spanned = cornersSpanned(house, stroke);
  if (stroke.isDrag && !isPoint(spanned)) {
    return { shapes: [areaOutline(spanned, COLOURS.bad)], commit: () => editHouse(clearArea(spanned)) };
  }
  const part = partAt(house, stroke.at);
  if (!part) return { shapes: [] };
  const area = part.list === 'walls' ? edgeAt(house, stroke.at) : partArea(house, part)!;
  return {
    shapes: [areaOutline(area, COLOURS.bad)],
    commit: () => editHouse(part.list === 'walls' ? cutWalls(area) : removePart(part)),
  };
}

export const BRUSHES: Record<BrushName, Brush> = {
  select: {
    title: 'Select',
    Icon: MousePointer2,
    hint: 'Click a part to change it, or drag it elsewhere. R turns it and Delete removes it.',
    apply: selectBrush,
  },
  wall: { title: 'Wall', Icon: BrickWall, hint: 'Click an edge, or drag from corner to corner.', apply: wallBrush },
  room: {
    title: 'Room',
    Icon: Square,
    hint: 'Drag from one corner of the room to the opposite one.',
    apply: roomBrush,
  },
  door: {
    title: 'Door',
    Icon: DoorOpen,
    hint: 'Click a wall for a door, or drag along it for a wide one.',
    apply: (house, stroke) => wallPortalBrush(house, stroke, {}),
  },
  window: {
    title: 'Window',
    Icon: AppWindow,
    hint: 'Click a wall for a window, which people climb through as a last resort.',
    apply: (house, stroke) => wallPortalBrush(house, stroke, { kind: 'window', cost: WINDOW_COST }),
  },
  stairs: {
    title: 'Stairs',
    Icon: TrainTrack,
    hint: 'Drag from the tile before the first step to the tile after the last.',
    apply: stairsBrush,
  },
  object: {
    title: 'Object',
    Icon: Armchair,
    hint: 'Click to place it, or drag out its size. R turns it. Placed on furniture, it lies on that.',
    apply: objectBrush,
  },
  floor: { title: 'Floor', Icon: PaintBucket, hint: 'Click a room to lay its floor.', apply: floorBrush },
  erase: {
    title: 'Erase',
    Icon: Eraser,
    hint: 'Click a part or a length of wall, or drag over all that is to go.',
    apply: eraseBrush,
  },
};
