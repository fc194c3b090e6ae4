// The polygons on the stage, and the changes that the editor makes to them.

import { computed, signal } from '@preact/signals';
import type { Command, Point, Scenario } from '../../core/types';
import { editScenario } from '../state/history';
import { record } from '../state/recording';
import { scenario, tick } from '../state/stage';
import type { Polygon, PolygonKind } from './wasm';

export const POLYGON_KINDS: Record<PolygonKind, { title: string; colour: string; meaning: string }> = {
  allowed: { title: 'Allowed', colour: '#5eead4', meaning: 'Actors may stand here.' },
  barred: { title: 'Barred', colour: '#ff5d6c', meaning: 'Actors may not stand here.' },
  avoid: { title: 'Avoid', colour: '#fbbf24', meaning: 'Barred, unless a walk starts or ends in it.' },
};

/** Always the same list, so that `polygons` does not change while there are none. */
const NO_POLYGONS: Polygon[] = [];
const polygonsOf = ({ floor }: Scenario): Polygon[] => (floor?.polygons as Polygon[] | undefined) ?? NO_POLYGONS;

export const polygons = computed(() => polygonsOf(scenario.value));

/** The indices of the selected polygon and corner. An undo can remove either, so read them through `selectedPolygon`. */
export const selection = signal<{ index: number; corner?: number }>();

export const selectedPolygon = computed(() => {
  const { index = -1, corner = -1 } = selection.value ?? {};
  const polygon = polygons.value[index];
  return polygon && { index, polygon, corner: polygon.points[corner] ? corner : undefined };
});

const namesPolygon = ({ op }: Command): boolean => op === 'polygon' || op === 'walk-to-polygon';

/** Replaces the floor. Commands that name a `renamed` polygon get its new name, and those that name none are dropped. */
function setPolygons(list: Polygon[], undoGroup?: unknown, renamed?: [from?: string, to?: string]): boolean {
  const names = new Set<unknown>(list.map(({ name }) => name));
  const updateCommand = (command: Command): Command[] => {
    if (!namesPolygon(command) || names.has(command.name)) return [command];
    const [oldName, newName] = renamed ?? [];
    return newName && command.name === oldName ? [{ ...command, name: newName }] : [];
  };
  return editScenario(
    (old) => ({ ...old, floor: { polygons: list }, commands: old.commands?.flatMap(updateCommand) }),
    undoGroup,
  );
}

export function addPolygon(polygon: Polygon): void {
  const index = polygons.peek().length;
  if (setPolygons([...polygons.peek(), polygon])) selection.value = { index };
}

export function changePolygon(index: number, changes: Partial<Polygon>, undoGroup?: unknown): boolean {
  const old = polygons.peek()[index]!;
  return setPolygons(polygons.peek().with(index, { ...old, ...changes }), undoGroup, [old.name, changes.name]);
}

export function removePolygon(index: number): void {
  if (setPolygons(polygons.peek().toSpliced(index, 1))) selection.value = undefined;
}

export function moveCorner(index: number, corner: number, to: Point, undoGroup?: unknown): void {
  changePolygon(index, { points: polygons.peek()[index]!.points.with(corner, to) }, undoGroup);
}

/** Removing a corner of a triangle removes the polygon. */
export function removeCorner(index: number, corner: number): void {
  const points = polygons.peek()[index]!.points.toSpliced(corner, 1);
  if (points.length < 3) removePolygon(index);
  else if (changePolygon(index, { points })) selection.value = { index, corner: corner % points.length };
}

/** Switches the polygons of one name. At tick 0 that changes how the floor starts; later it records a command. */
export function switchPolygons(name: string, on: boolean): void {
  const switchesAtStart = (command: Command): boolean =>
    command.tick === 0 && command.op === 'polygon' && command.name === name;
  if (tick.peek() > 0 || scenario.peek().commands?.some(switchesAtStart)) {
    record([{ op: 'polygon', name, on }]);
  } else {
    const off = on ? undefined : true;
    setPolygons(polygons.peek().map((polygon) => (polygon.name === name ? { ...polygon, off } : polygon)));
  }
}

const setsFootprint = (command: Command, actor: number): boolean =>
  command.op === 'footprint' && command.actor === actor;

/** An actor's footprint at this tick. */
export function footprintOf(actor: number): Point {
  const { commands = [] } = scenario.value;
  const latest = commands.findLast((command) => setsFootprint(command, actor) && command.tick <= tick.value);
  return latest ? [latest.width as number, latest.depth as number] : [0, 0];
}

/** Sets an actor's footprint for the whole run. */
export function setFootprint(actor: number, [width, depth]: Point): void {
  editScenario((old) => {
    const others = old.commands?.filter((command) => !setsFootprint(command, actor)) ?? [];
    return { ...old, commands: [{ tick: 0, op: 'footprint', actor, width, depth }, ...others] };
  });
}
