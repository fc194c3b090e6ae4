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
import type { Point, Shape } from '../../core/types';
import type { Gesture } from '../extension';
import { session } from '../state/stage';
import { INK } from '../ui/shapes';
import { CATALOGUE } from './catalogue';
import { addObject, addPortal, addWall, alter, clear, cutWalls, movePart, removePart } from './changes';
import {
  type Area,
  areaOf,
  between,
  clamp,
  cornerAt,
  edgeAt,
  type House,
  lotOf,
  MAX_LANES,
  MAX_OBJECT_SIDE,
  moved,
  overlaps,
  partAt,
  passage,
  type Portal,
  portalArea,
  pushInto,
  shifted,
  sizeOf,
  tileAt,
} from './house';
import { caption, cornerDot, outline } from './shapes';
import { type BrushName, floorKind, objectFacing, objectKind, rebuild, select } from './state';

/** What to show while the pointer is here, and what to do if it is released here. */
interface Draft {
  shapes: Shape[];
  commit?: () => void;
}

export type Stroke = Pick<Gesture, 'start' | 'at' | 'moved'>;

interface Brush {
  title: string;
  Icon: LucideIcon;
  hint: string;
  draft: (house: House, stroke: Stroke) => Draft;
}

const NOTHING: Draft = { shapes: [] };
/** Enough that a person sooner takes any door. */
const WINDOW_COST = 40;
const STAIRS_LENGTH = 4;

const isPoint = (area: Area): boolean => String(sizeOf(area)) === '0,0';
const cornersSpanned = (house: House, { start, at }: Stroke): Area =>
  between(cornerAt(house, start), cornerAt(house, at));

/** The tiles from the one pressed to the one under the pointer, up to `most` each way. */
function tilesSpanned(house: House, { start, at }: Stroke, most: Point): Area {
  const [[x1, y1], [x2, y2]] = [tileAt(house, start), tileAt(house, at)];
  const end: Point = [clamp(x2, x1 - most[0] + 1, x1 + most[0] - 1), clamp(y2, y1 - most[1] + 1, y1 + most[1] - 1)];
  const [left, top, right, bottom] = between([x1, y1], end);
  return [left, top, right + 1, bottom + 1];
}

const isMostlyLevel = ({ start, at }: Stroke): boolean => Math.abs(at[0] - start[0]) >= Math.abs(at[1] - start[1]);

const onLot = (house: House, area: Area): Area => shifted(area, pushInto(area, lotOf(house)));

function selectDraft(house: House, stroke: Stroke): Draft {
  const part = partAt(house, stroke.start);
  const area = part && areaOf(house, part);
  if (!part || !area) return { shapes: [], commit: () => select(undefined) };
  const snap = part.list === 'objects' ? tileAt : cornerAt;
  const [from, to] = [snap(house, stroke.start), snap(house, stroke.at)];
  const target = onLot(house, shifted(area, [to[0] - from[0], to[1] - from[1]]));
  const by: Point = [target[0] - area[0], target[1] - area[1]];
  return {
    shapes: [outline(target, INK.plain, { dashed: true, fill: stroke.moved ? 0.2 : 0 })],
    commit: () => (by.some(Boolean) ? rebuild(movePart(house, part, by), part) : select(part)),
  };
}

function wallOf(wall: Area): Draft {
  const size = sizeOf(wall).filter(Boolean);
  const shapes = [outline(wall, INK.accent, { width: 4, fill: 0 })];
  if (String(size) !== '1') shapes.push(caption(wall, size.join(' × '), INK.accent));
  return { shapes, commit: () => rebuild(addWall(wall)) };
}

function wallDraft(house: House, stroke: Stroke): Draft {
  const [[x1, y1], [x2, y2]] = [cornerAt(house, stroke.start), cornerAt(house, stroke.at)];
  const line = between([x1, y1], isMostlyLevel(stroke) ? [x2, y1] : [x1, y2]);
  return wallOf(isPoint(line) ? edgeAt(house, stroke.at) : line);
}

function roomDraft(house: House, stroke: Stroke): Draft {
  const room = cornersSpanned(house, stroke);
  return isPoint(room) ? { shapes: [cornerDot([room[0], room[1]], INK.accent)] } : wallOf(room);
}

function portalOf(house: House, portal: Portal): Draft {
  const [area, portals] = [portalArea(portal), house.portals ?? []];
  const clashes = (other: Portal): boolean =>
    overlaps(passage(other), area) || overlaps(passage(portal), portalArea(other));
  const isOffLot = pushInto(area, lotOf(house)).some(Boolean);
  const colour = isOffLot || portals.some(clashes) ? INK.bad : INK.accent;
  return {
    shapes: [outline(area, colour, { width: 1 }), outline(passage(portal), colour)],
    commit: () => rebuild(addPortal(portal), { list: 'portals', index: portals.length }),
  };
}

function openingDraft(house: House, stroke: Stroke, fields: Partial<Portal>): Draft {
  const edge = edgeAt(house, stroke.start);
  const [left, top, right, bottom] = tilesSpanned(house, stroke, [MAX_LANES, MAX_LANES]);
  const [x, y] = edge;
  return portalOf(
    house,
    x === edge[2]
      ? { ...fields, from: [x - 1, top], to: [x, top], width: bottom - top }
      : { ...fields, from: [left, y - 1], to: [left, y], width: right - left },
  );
}

function stairsDraft(house: House, stroke: Stroke): Draft {
  const isLevel = isMostlyLevel(stroke);
  const spanned = tilesSpanned(house, stroke, isLevel ? [Infinity, MAX_LANES] : [MAX_LANES, Infinity]);
  const first: Point = [spanned[0], spanned[1]];
  const usual = onLot(house, [...first, ...moved(first, isLevel ? [STAIRS_LENGTH, 1] : [1, STAIRS_LENGTH])]);
  const [left, top, right, bottom] = sizeOf(spanned)[isLevel ? 0 : 1] > 2 ? spanned : usual;
  const [to, width]: [Point, number] = isLevel ? [[right - 1, top], bottom - top] : [[left, bottom - 1], right - left];
  return portalOf(house, { kind: 'stairs', from: [left, top], to, width });
}

function objectDraft(house: House, stroke: Stroke): Draft {
  const [kind, facing] = [objectKind.value, objectFacing.value];
  const [across, deep] = CATALOGUE[kind]?.size ?? [1, 1];
  const spanned = tilesSpanned(house, stroke, [MAX_OBJECT_SIDE, MAX_OBJECT_SIDE]);
  const first: Point = [spanned[0], spanned[1]];
  const usual = onLot(house, [...first, ...moved(first, 'EW'.includes(facing) ? [deep, across] : [across, deep])]);
  const area = stroke.moved ? spanned : usual;
  const [left, top, right, bottom] = area;
  const fronts: Record<typeof facing, Area> = {
    W: [left, top, left, bottom],
    E: [right, top, right, bottom],
    S: [left, bottom, right, bottom],
    N: [left, top, right, top],
  };
  const object = { kind, at: [left, top] as Point, ...CATALOGUE[kind], size: sizeOf(area), facing };
  return {
    shapes: [
      outline(area, INK.accent, { width: 1 }),
      outline(fronts[facing], INK.accent),
      caption(area, kind, INK.accent),
    ],
    commit: () => rebuild(addObject(object), { list: 'objects', index: house.objects?.length ?? 0 }),
  };
}

/** A room has one flooring. It is kept at the room's first tile, which a smaller lot is least likely to lose. */
function layFloor({ size: [width], floors = [] }: House, tile: Point): void {
  const roomOf = ([x, y]: Point): number | undefined => session.peek()?.handle.use((raw) => raw.roomOfTile(x, y));
  const room = roomOf(tile);
  if (room === undefined) return;
  let at: Point = [0, 0];
  while (roomOf(at) !== room) at = at[0] + 1 < width ? [at[0] + 1, at[1]] : [0, at[1] + 1];
  const others = floors.filter((floor) => roomOf(floor.at) !== room);
  rebuild(alter(() => ({ floors: [...others, { kind: floorKind.peek(), at }] })));
}

function floorDraft(house: House, { at }: Stroke): Draft {
  const tile = tileAt(house, at);
  const area: Area = [...tile, ...moved(tile, [1, 1])];
  return {
    shapes: [outline(area, INK.accent), caption(area, floorKind.value, INK.accent)],
    commit: () => layFloor(house, tile),
  };
}

function eraseDraft(house: House, stroke: Stroke): Draft {
  const spanned = cornersSpanned(house, stroke);
  if (stroke.moved && !isPoint(spanned))
    return { shapes: [outline(spanned, INK.bad)], commit: () => rebuild(clear(spanned)) };
  const part = partAt(house, stroke.at);
  if (!part) return NOTHING;
  const area = part.list === 'walls' ? edgeAt(house, stroke.at) : areaOf(house, part)!;
  return {
    shapes: [outline(area, INK.bad)],
    commit: () => rebuild(part.list === 'walls' ? cutWalls(area) : removePart(part)),
  };
}

export const BRUSHES: Record<BrushName, Brush> = {
  select: {
    title: 'Select',
    Icon: MousePointer2,
    hint: 'Click a part to change it, or drag it elsewhere. R turns it and Delete removes it.',
    draft: selectDraft,
  },
  wall: { title: 'Wall', Icon: BrickWall, hint: 'Click an edge, or drag from corner to corner.', draft: wallDraft },
  room: {
    title: 'Room',
    Icon: Square,
    hint: 'Drag from one corner of the room to the opposite one.',
    draft: roomDraft,
  },
  door: {
    title: 'Door',
    Icon: DoorOpen,
    hint: 'Click a wall for a door, or drag along it for a wide one.',
    draft: (house, stroke) => openingDraft(house, stroke, {}),
  },
  window: {
    title: 'Window',
    Icon: AppWindow,
    hint: 'Click a wall for a window, which people climb through as a last resort.',
    draft: (house, stroke) => openingDraft(house, stroke, { kind: 'window', cost: WINDOW_COST }),
  },
  stairs: {
    title: 'Stairs',
    Icon: TrainTrack,
    hint: 'Drag from the tile before the first step to the tile after the last.',
    draft: stairsDraft,
  },
  object: {
    title: 'Object',
    Icon: Armchair,
    hint: 'Click to place it, or drag out its size. R turns it. Placed on furniture, it lies on that.',
    draft: objectDraft,
  },
  floor: { title: 'Floor', Icon: PaintBucket, hint: 'Click a room to lay its floor.', draft: floorDraft },
  erase: {
    title: 'Erase',
    Icon: Eraser,
    hint: 'Click a part or a length of wall, or drag over all that is to go.',
    draft: eraseDraft,
  },
};
