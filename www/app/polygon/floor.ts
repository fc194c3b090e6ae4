// The polygons on the stage, and the changes that the editor makes to them.

import { computed, signal } from '@preact/signals';
import type { Command, Point, Scenario } from '../../core/types';
import { edit } from '../state/history';
import { record } from '../state/recording';
import { scenario, tick } from '../state/stage';
import type { Polygon, PolygonKind } from './wasm';

export const KINDS: Record<PolygonKind, { title: string; colour: string; meaning: string }> = {
  allowed: { title: 'Allowed', colour: '#5eead4', meaning: 'Actors may stand here.' },
  barred: { title: 'Barred', colour: '#ff5d6c', meaning: 'Actors may not stand here.' },
  avoid: { title: 'Avoid', colour: '#fbbf24', meaning: 'Barred, unless a walk starts or ends in it.' },
};

const NONE: Polygon[] = [];
const polygonsOf = ({ floor }: Scenario): Polygon[] => (floor?.polygons as Polygon[] | undefined) ?? NONE;

export const polygons = computed(() => polygonsOf(scenario.value));

/** What is being edited. An undo can take it away, so read it through `chosen`. */
export const choice = signal<{ index: number; corner?: number }>();

export const chosen = computed(() => {
  const { index = -1, corner = -1 } = choice.value ?? {};
  const polygon = polygons.value[index];
  return polygon && { index, polygon, corner: polygon.points[corner] ? corner : undefined };
});

const namesPolygon = ({ op }: Command): boolean => op === 'polygon' || op === 'walk-to-polygon';

/** Commands follow a name that is `renamed`, and go with one that no polygon has any more. */
function setPolygons(list: Polygon[], gesture?: unknown, renamed?: [from?: string, to?: string]): boolean {
  const names = new Set<unknown>(list.map(({ name }) => name));
  const follow = (command: Command): Command[] => {
    if (!namesPolygon(command) || names.has(command.name)) return [command];
    return renamed?.[1] && command.name === renamed[0] ? [{ ...command, name: renamed[1] }] : [];
  };
  return edit((old) => ({ ...old, floor: { polygons: list }, commands: old.commands?.flatMap(follow) }), gesture);
}

export function addPolygon(polygon: Polygon): void {
  const index = polygons.peek().length;
  if (setPolygons([...polygons.peek(), polygon])) choice.value = { index };
}

export function changePolygon(index: number, changes: Partial<Polygon>, gesture?: unknown): boolean {
  const old = polygons.peek()[index]!;
  return setPolygons(polygons.peek().with(index, { ...old, ...changes }), gesture, [old.name, changes.name]);
}

export function removePolygon(index: number): void {
  if (setPolygons(polygons.peek().toSpliced(index, 1))) choice.value = undefined;
}

export function moveCorner(index: number, corner: number, to: Point, gesture?: unknown): void {
  changePolygon(index, { points: polygons.peek()[index]!.points.with(corner, to) }, gesture);
}

/** A triangle goes with its corner. */
export function removeCorner(index: number, corner: number): void {
  const points = polygons.peek()[index]!.points.toSpliced(corner, 1);
  if (points.length < 3) removePolygon(index);
  else if (changePolygon(index, { points })) choice.value = { index, corner: corner % points.length };
}

/** At tick 0 this is how the floor starts. Later, it is something that happens in the run. */
export function switchPolygons(name: string, on: boolean): void {
  const isSet = (command: Command): boolean => command.tick === 0 && command.op === 'polygon' && command.name === name;
  if (tick.peek() > 0 || scenario.peek().commands?.some(isSet)) record([{ op: 'polygon', name, on }]);
  else setPolygons(polygons.peek().map((old) => (old.name === name ? { ...old, off: on ? undefined : true } : old)));
}

const sizes = (actor: number) => (command: Command) => command.op === 'footprint' && command.actor === actor;

export function footprintOf(actor: number): Point {
  const command = scenario.value.commands?.filter(sizes(actor)).findLast((one) => one.tick <= tick.value);
  return command ? [command.width as number, command.depth as number] : [0, 0];
}

/** For the whole run. */
export function setFootprint(actor: number, [width, depth]: Point): void {
  edit((old) => {
    const others = old.commands?.filter((command) => !sizes(actor)(command)) ?? [];
    return { ...old, commands: [{ tick: 0, op: 'footprint', actor, width, depth }, ...others] };
  });
}
