// Changes to a scenario's house. Commands and objects name parts by number, and go on naming the same ones.

import type { Command, Point, Scenario } from '../../core/types';
import {
  type Area,
  areaOf,
  CLOCKWISE,
  encloses,
  type House,
  type HouseObject,
  linesOf,
  lotOf,
  moved,
  objectArea,
  overlaps,
  type PartId,
  type Portal,
  portalArea,
  pushInto,
  shifted,
  TILE,
} from './house';

export type Change = (scenario: Scenario) => Scenario;

/** Left out of what is stored, which keeps files and links short. */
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

function tidy<T extends Portal | HouseObject>(part: T): T {
  const isNeeded = ([name, value]: [string, unknown]): boolean =>
    value !== undefined && JSON.stringify(value) !== JSON.stringify(DEFAULTS[name]);
  return Object.fromEntries(Object.entries(part).filter(isNeeded)) as T;
}

const houseOf = (scenario: Scenario): House => scenario.floor?.house as House;

export const alter =
  (change: (house: House) => Partial<House>): Change =>
  (scenario) => ({ ...scenario, floor: { house: { ...houseOf(scenario), ...change(houseOf(scenario)) } } });

export const addWall = (wall: Area): Change => alter(({ walls = [] }) => ({ walls: [...walls, wall] }));

export const addPortal = (portal: Portal): Change =>
  alter(({ portals = [] }) => ({ portals: [...portals, tidy(portal)] }));

/** The solid object, among the first `count`, on which `object` wholly lies. */
function containerOf(object: HouseObject, objects: HouseObject[], count: number): number | undefined {
  const holds = (other: HouseObject, index: number): boolean =>
    index < count && !other.walkable && other.in === undefined && encloses(objectArea(other), objectArea(object));
  const index = object.walkable ? -1 : objects.findLastIndex(holds);
  return index < 0 ? undefined : index;
}

export const addObject = (object: HouseObject): Change =>
  alter(({ objects = [] }) => ({
    objects: [...objects, tidy({ ...object, in: containerOf(object, objects, objects.length) })],
  }));

export const setPortal = (index: number, fields: Partial<Portal>): Change =>
  alter(({ portals = [] }) => ({ portals: portals.with(index, tidy({ ...portals[index]!, ...fields })) }));

/** The object stays on the lot, and what lies on it goes along for as long as it fits. */
export const setObject = (index: number, fields: Partial<HouseObject>): Change =>
  alter((house) => {
    const before = house.objects ?? [];
    const objects = [...before];
    const keptIn = (object: HouseObject, bounds: Area): HouseObject => ({
      ...object,
      at: moved(object.at, pushInto(objectArea(object), bounds)),
    });
    const changed = keptIn({ ...objects[index]!, ...fields }, lotOf(house));
    const isReshaped = String(objectArea(changed)) !== String(objectArea(before[index]!));
    objects[index] = tidy(isReshaped ? { ...changed, in: containerOf(changed, objects, index) } : changed);
    before.forEach((object, later) => {
      if (object.in === undefined || later <= index || objects[object.in] === before[object.in]) return;
      const [old, container] = [before[object.in]!, objects[object.in]!];
      const at = moved(object.at, [container.at[0] - old.at[0], container.at[1] - old.at[1]]);
      const carried = keptIn({ ...object, at }, objectArea(container));
      objects[later] = tidy(
        encloses(objectArea(container), objectArea(carried)) ? carried : { ...object, in: undefined },
      );
    });
    return { objects };
  });

/** The fields that turn an object a quarter of a circle clockwise. */
export function quarterTurn({ facing = 'S', size = [1, 1] }: HouseObject): Partial<HouseObject> {
  return { facing: CLOCKWISE[(CLOCKWISE.indexOf(facing) + 1) % 4], size: [size[1], size[0]] };
}

export function movePart(house: House, { list, index }: PartId, by: Point): Change {
  if (list === 'objects') return setObject(index, { at: moved(house.objects![index]!.at, by) });
  if (list === 'walls') return alter(({ walls = [] }) => ({ walls: walls.with(index, shifted(walls[index]!, by)) }));
  const { from, to } = house.portals![index]!;
  return setPortal(index, { from: moved(from, by), to: moved(to, by) });
}

/** For each part its new number, or undefined if it goes. */
function renumbering(goes: boolean[]): (number | undefined)[] {
  let next = 0;
  return goes.map((isGone) => (isGone ? undefined : next++));
}

/** What lies on an object goes with it, and so do the commands that name a part that goes. */
const removeWhere =
  (goes: (list: 'portals' | 'objects', index: number, area: Area) => boolean): Change =>
  (scenario) => {
    const { portals = [], objects = [] } = houseOf(scenario);
    const goneObjects: boolean[] = [];
    objects.forEach((object, index) =>
      goneObjects.push(goes('objects', index, objectArea(object)) || (goneObjects[object.in ?? -1] ?? false)),
    );
    const numbers = {
      portal: renumbering(portals.map((portal, index) => goes('portals', index, portalArea(portal)))),
      object: renumbering(goneObjects),
    };
    const renumbered = (command: Command): Command[] => {
      const field =
        command.op === 'portal' ? 'portal' : /^(goto|walk-to-object|put-at-object)$/.test(command.op) && 'object';
      const old = field && command[field];
      if (!field || typeof old !== 'number') return [command];
      if (numbers[field][old] !== undefined) return [{ ...command, [field]: numbers[field][old] }];
      // Its actor still has to come on stage.
      const [x, y] = (objects[old]?.at ?? [0, 0]).map((tile) => tile * TILE + TILE / 2);
      return command.op === 'put-at-object' ? [{ tick: command.tick, op: 'put', actor: command.actor, x, y }] : [];
    };
    return alter(() => ({
      portals: portals.filter((_, index) => numbers.portal[index] !== undefined),
      objects: objects
        .filter((_, index) => !goneObjects[index])
        .map((object) => tidy({ ...object, in: numbers.object[object.in ?? -1] })),
    }))({ ...scenario, commands: scenario.commands?.flatMap(renumbered) });
  };

export function removePart({ list, index }: PartId): Change {
  if (list === 'walls') return alter(({ walls = [] }) => ({ walls: walls.toSpliced(index, 1) }));
  return removeWhere((otherList, other) => otherList === list && other === index);
}

/** What is left of a straight wall outside `area`, or undefined if they share no length. */
function cutLine([left, top, right, bottom]: Area, area: Area): Area[] | undefined {
  const [x1, y1] = [Math.max(left, area[0]), Math.max(top, area[1])];
  const [x2, y2] = [Math.min(right, area[2]), Math.min(bottom, area[3])];
  if (x1 > x2 || y1 > y2 || (x1 === x2 && y1 === y2)) return undefined;
  const ends: Area[] = [
    [left, top, x1, y1],
    [x2, y2, right, bottom],
  ];
  return ends.filter((end) => end[0] !== end[2] || end[1] !== end[3]);
}

export const cutWalls = (area: Area): Change =>
  alter(({ walls = [] }) => ({
    walls: walls.flatMap((wall) =>
      linesOf(wall).some((line) => cutLine(line, area))
        ? linesOf(wall).flatMap((line) => cutLine(line, area) ?? [line])
        : [wall],
    ),
  }));

export const clear =
  (area: Area): Change =>
  (scenario) =>
    cutWalls(area)(removeWhere((_list, _index, tiles) => overlaps(tiles, area))(scenario));

/** The smallest lot that holds all that is built. */
export function builtSize(house: House): Point {
  const lists = ['walls', 'portals', 'objects'] as const;
  const areas = lists.flatMap((list) => (house[list] ?? []).map((_, index) => areaOf(house, { list, index })!));
  const corners = [
    ...areas.map((area): Point => [area[2], area[3]]),
    ...(house.floors ?? []).map(({ at }) => moved(at, [1, 1])),
  ];
  return corners.reduce(([width, height], [x, y]) => [Math.max(width, x), Math.max(height, y)], [1, 1]);
}
