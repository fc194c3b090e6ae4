// The Draw tool: adds a polygon, by clicking its corners or by dragging a rectangle.

import { computed, effect, signal } from '@preact/signals';
import { PenTool } from 'lucide-preact';
import type { Point, Shape } from '../../core/types';
import type { Gesture, Tool } from '../extension';
import { session } from '../state/stage';
import { pointer } from '../state/view';
import { COLOURS, rectangle, shape } from '../ui/shapes';
import { addPolygon, POLYGON_KINDS, polygons } from './floor';
import { distance } from './geometry';
import { isDeleteKey } from './keys';
import { testRouteShapes } from './testRoute';
import type { PolygonKind } from './wasm';

/** The kind that the next polygon will have. */
export const drawnKind = signal<PolygonKind>('barred');
/** The corners of the polygon that is being drawn. */
export const draftCorners = signal<Point[]>([]);
const draggedRectangle = signal<Point[]>();

// An unfinished polygon does not carry over to another scenario.
effect(() => {
  void session.value;
  draftCorners.value = [];
});

const isBlank = computed(() => polygons.value.length === 0);

// The first polygon is the floor, and those that are drawn on it are obstacles.
effect(() => {
  void session.value;
  drawnKind.value = isBlank.value ? 'allowed' : 'barred';
});

function add(points: Point[]): void {
  draftCorners.value = [];
  addPolygon({ kind: drawnKind.peek(), points });
}

export function finishDraft(): void {
  if (draftCorners.peek().length >= 3) add(draftCorners.peek());
}

function drag({ start, at }: Gesture): void {
  draggedRectangle.value = draftCorners.value.length === 0 ? rectangle(start, at) : undefined;
}

function release({ start, at, isDrag, hitRadius }: Gesture): void {
  const corners = draftCorners.value;
  const last = corners.at(-1);
  draggedRectangle.value = undefined;
  if (isDrag && !last) {
    const hasArea = start[0] !== at[0] && start[1] !== at[1];
    if (hasArea) add(rectangle(start, at));
    return;
  }
  // A click on the first corner, or a second click on the last, closes the polygon.
  const closes = corners.length >= 3 && (distance(at, corners[0]!) <= hitRadius || distance(at, last!) <= 1);
  if (closes) finishDraft();
  else if (!last || distance(at, last) > 0) draftCorners.value = [...corners, at];
}

function key(event: KeyboardEvent): boolean {
  if (draftCorners.value.length === 0) return false;
  if (isDeleteKey(event)) draftCorners.value = draftCorners.value.slice(0, -1);
  else if (event.key === 'Escape') draftCorners.value = [];
  else return false;
  return true;
}

function hint(): string {
  if (draftCorners.value.length >= 3) {
    return 'Click the first corner to close it. Backspace takes a corner back, and Escape gives up.';
  }
  const article = drawnKind.value === 'barred' ? 'a' : 'an';
  return `Click each corner of ${article} ${drawnKind.value} polygon, or drag a rectangle.`;
}

function draftShapes(): Shape[] {
  const { colour } = POLYGON_KINDS[drawnKind.value];
  const corners = draftCorners.value;
  const withPointer = pointer.value ? [...corners, pointer.value] : corners;
  return [
    shape('polygon', draggedRectangle.value ?? withPointer, colour, { fill: 0.2, dashed: true }),
    shape('line', corners, colour, { width: 2 }),
    shape('dot', corners, colour),
    shape('dot', corners.slice(0, 1), COLOURS.plain, { width: 10 }),
  ];
}

export const drawTool: Tool = {
  id: 'draw',
  title: 'Draw',
  Icon: PenTool,
  hint,
  drag,
  release,
  key,
  shapes: () => [...testRouteShapes.value, ...draftShapes()],
};
