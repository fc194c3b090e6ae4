// Changes to a scenario's house. Commands and objects refer to parts by index, so a removal renumbers them.

import { sameCoordinates } from '../../core/numbers';
import type { Command, Point, Scenario } from '../../core/types';
import {
  type Area,
  areaAt,
  CLOCKWISE,
  encloses,
  type House,
  type HouseObject,
  isPoint,
  lotArea,
  moveArea,
  movePoint,
  objectArea,
  offsetBetween,
  offsetInto,
  overlaps,
  partArea,
  type PartId,
  type Portal,
  portalArea,
  TILE_PIXELS,
  wallSegments,
} from './house';

export type Change = (scenario: Scenario) => Scenario;

/** Fields with these values are left out, which keeps files and links short. */
const DEFAULTS: Record<string, unknown> = {
  kind: 'door',
  width: 1,
  cost: 0,
  locked: false,
  size: [1, 1],
  facing: 'S',
  walkable: false,
  penalty: 0,
};

function withoutDefaults<T extends Portal | HouseObject>(part: T): T {
  const isNeeded = ([name, value]: [string, unknown]): boolean =>
    value !== undefined && JSON.stringify(value) !== JSON.stringify(DEFAULTS[name]);
  return Object.fromEntries(Object.entries(part).filter(isNeeded)) as T;
}

const houseOf = (scenario: Scenario): House => scenario.floor?.house as House;

/** The change that replaces those fields of the house which `newFields` returns. */
export function changeHouse(newFields: (house: House) => Partial<House>): Change {
  return (scenario) => {
    const house = houseOf(scenario);
    return { ...scenario, floor: { house: { ...house, ...newFields(house) } } };
  };
}

export const addWall = (wall: Area): Change => changeHouse(({ walls = [] }) => ({ walls: [...walls, wall] }));

export const addPortal = (portal: Portal): Change =>
  changeHouse(({ portals = [] }) => ({ portals: [...portals, withoutDefaults(portal)] }));

/** The index of the last solid object in `earlier` on which `object` wholly lies. */
function containerOf(object: HouseObject, earlier: HouseObject[]): number | undefined {
  if (object.walkable) return undefined;
  const canHold = (other: HouseObject): boolean =>
    !other.walkable && other.in === undefined && encloses(objectArea(other), objectArea(object));
  const index = earlier.findLastIndex(canHold);
  return index < 0 ? undefined : index;
}

export function addObject(object: HouseObject): Change {
  return changeHouse(({ objects = [] }) => {
    const placed = withoutDefaults({ ...object, in: containerOf(object, objects) });
    return { objects: [...objects, placed] };
  });
}

export function setPortal(index: number, fields: Partial<Portal>): Change {
  return changeHouse(({ portals = [] }) => {
    const changed = withoutDefaults({ ...portals[index]!, ...fields });
    return { portals: portals.with(index, changed) };
  });
}

function keepInside(object: HouseObject, bounds: Area): HouseObject {
  return { ...object, at: movePoint(object.at, offsetInto(objectArea(object), bounds)) };
}

/** Moves `object` along with the container that it lies on. If it no longer fits there, it is left on the floor. */
function followContainer(object: HouseObject, oldContainer: HouseObject, container: HouseObject): HouseObject {
  const at = movePoint(object.at, offsetBetween(oldContainer.at, container.at));
  const carried = keepInside({ ...object, at }, objectArea(container));
  const fits = encloses(objectArea(container), objectArea(carried));
  return withoutDefaults(fits ? carried : { ...object, in: undefined });
}

/** Changes an object's fields. The object stays on the lot, and whatever lies on it moves with it. */
export function setObject(index: number, fields: Partial<HouseObject>): Change {
  return changeHouse((house) => {
    const before = house.objects ?? [];
    const changed = keepInside({ ...before[index]!, ...fields }, lotArea(house));
    if (!sameCoordinates(objectArea(changed), objectArea(before[index]!))) {
      changed.in = containerOf(changed, before.slice(0, index));
    }
    const objects = before.with(index, withoutDefaults(changed));
    for (const [later, object] of before.entries()) {
      if (later <= index || object.in === undefined) continue;
      const oldContainer = before[object.in]!;
      const container = objects[object.in]!;
      if (container !== oldContainer) objects[later] = followContainer(object, oldContainer, container);
    }
    return { objects };
  });
}

/** The fields that turn an object a quarter of a circle clockwise. */
export function quarterTurn({ facing = 'S', size = [1, 1] }: Partial<HouseObject>): Partial<HouseObject> {
  const next = (CLOCKWISE.indexOf(facing) + 1) % CLOCKWISE.length;
  return { facing: CLOCKWISE[next], size: [size[1], size[0]] };
}

export function movePart(house: House, { list, index }: PartId, offset: Point): Change {
  switch (list) {
    case 'objects':
      return setObject(index, { at: movePoint(house.objects![index]!.at, offset) });
    case 'walls':
      return changeHouse(({ walls = [] }) => ({ walls: walls.with(index, moveArea(walls[index]!, offset)) }));
    case 'portals': {
      const { from, to } = house.portals![index]!;
      return setPortal(index, { from: movePoint(from, offset), to: movePoint(to, offset) });
    }
  }
}

/** For each old index, the new one, or undefined if that part was removed. */
type Renumbering = (number | undefined)[];

function renumbering(isRemoved: boolean[]): Renumbering {
  let next = 0;
  return isRemoved.map((removed) => (removed ? undefined : next++));
}

/** For each command that refers to a part, the field that holds its index. */
const PART_FIELDS: Record<string, 'portal' | 'object' | undefined> = {
  portal: 'portal',
  goto: 'object',
  'walk-to-object': 'object',
  'put-at-object': 'object',
};

/** What becomes of a command when the parts of `house` are renumbered. An empty list drops it. */
function renumberCommand(command: Command, house: House, numbers: Record<'portal' | 'object', Renumbering>): Command[] {
  const field = PART_FIELDS[command.op];
  const oldIndex = field && command[field];
  if (!field || typeof oldIndex !== 'number') return [command];
  const newIndex = numbers[field][oldIndex];
  if (newIndex !== undefined) return [{ ...command, [field]: newIndex }];
  if (command.op !== 'put-at-object') return [];
  // The actor must still enter the room, so it is put where the object was.
  const tile = house.objects?.[oldIndex]?.at ?? [0, 0];
  const [x, y] = tile.map((coordinate) => (coordinate + 0.5) * TILE_PIXELS);
  return [{ tick: command.tick, op: 'put', actor: command.actor, x, y }];
}

/** Removes portals and objects, with whatever lies on those objects and the commands that refer to any of them. */
function removeWhere(shouldRemove: (part: PartId, area: Area) => boolean): Change {
  return (scenario) => {
    const house = houseOf(scenario);
    const { portals = [], objects = [] } = house;
    const isPortalRemoved = portals.map((portal, index) =>
      shouldRemove({ list: 'portals', index }, portalArea(portal)),
    );
    const isObjectRemoved: boolean[] = [];
    for (const [index, object] of objects.entries()) {
      const losesContainer = object.in !== undefined && isObjectRemoved[object.in] === true;
      isObjectRemoved.push(losesContainer || shouldRemove({ list: 'objects', index }, objectArea(object)));
    }

    const numbers = { portal: renumbering(isPortalRemoved), object: renumbering(isObjectRemoved) };
    const keptPortals = portals.filter((_, index) => !isPortalRemoved[index]);
    const keptObjects = objects
      .filter((_, index) => !isObjectRemoved[index])
      .map((object) => withoutDefaults({ ...object, in: numbers.object[object.in ?? -1] }));
    return {
      ...scenario,
      commands: scenario.commands?.flatMap((command) => renumberCommand(command, house, numbers)),
      floor: { house: { ...house, portals: keptPortals, objects: keptObjects } },
    };
  };
}

export function removePart({ list, index }: PartId): Change {
  if (list === 'walls') return changeHouse(({ walls = [] }) => ({ walls: walls.toSpliced(index, 1) }));
  return removeWhere((part) => part.list === list && part.index === index);
}

/** What is left of a straight wall outside `area`, or undefined if they share no length. */
function cutSegment([left, top, right, bottom]: Area, area: Area): Area[] | undefined {
  const x1 = Math.max(left, area[0]);
  const y1 = Math.max(top, area[1]);
  const x2 = Math.min(right, area[2]);
  const y2 = Math.min(bottom, area[3]);
  if (x1 > x2 || y1 > y2 || isPoint([x1, y1, x2, y2])) return undefined;
  const ends: Area[] = [
    [left, top, x1, y1],
    [x2, y2, right, bottom],
  ];
  return ends.filter((end) => !isPoint(end));
}

/** What is left of a wall outside `area`. A room's outline stays in one piece unless it is cut. */
function cutWall(wall: Area, area: Area): Area[] {
  const segments = wallSegments(wall);
  if (!segments.some((segment) => cutSegment(segment, area))) return [wall];
  return segments.flatMap((segment) => cutSegment(segment, area) ?? [segment]);
}

export const cutWalls = (area: Area): Change =>
  changeHouse(({ walls = [] }) => ({ walls: walls.flatMap((wall) => cutWall(wall, area)) }));

/** Removes every portal, object and length of wall in `area`. */
export function clearArea(area: Area): Change {
  const removeParts = removeWhere((_part, tiles) => overlaps(tiles, area));
  return (scenario) => cutWalls(area)(removeParts(scenario));
}

/** The smallest lot that holds all that is built. */
export function builtSize(house: House): Point {
  const areas = (house.floors ?? []).map(({ at }) => areaAt(at));
  for (const list of ['walls', 'portals', 'objects'] as const) {
    for (const index of house[list]?.keys() ?? []) areas.push(partArea(house, { list, index })!);
  }
  const size: Point = [1, 1];
  for (const [, , right, bottom] of areas) {
    size[0] = Math.max(size[0], right);
    size[1] = Math.max(size[1], bottom);
  }
  return size;
}
