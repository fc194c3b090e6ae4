// The Edit tool: selects, moves and deletes polygons and their corners, and moves the ends of the test route.

import { SplinePointer } from 'lucide-preact';
import type { Point, Shape } from '../../core/types';
import type { Gesture, Tool } from '../extension';
import { COLOURS, shape } from '../ui/shapes';
import {
  changePolygon,
  POLYGON_KINDS,
  polygons,
  removeCorner,
  removePolygon,
  selectedPolygon,
  selection,
} from './floor';
import { boundingArea, distance, encloses, indexOfLeast, nearestCorner, nearestEdge } from './geometry';
import { isDeleteKey } from './keys';
import { setTestEnds, testEnds, testRouteShapes } from './testRoute';

type DragHandler = (gesture: Gesture) => void;

/** Moves whatever the last press was on. */
let onDrag: DragHandler | undefined;

/** Selects a corner. A new one is inserted at that index only once it is dragged. */
function grabCorner(index: number, corner: number, isNew: boolean): DragHandler {
  const { points } = polygons.value[index]!;
  selection.value = { index, corner: isNew ? undefined : corner };
  return (gesture) => {
    const moved = points.toSpliced(corner, isNew ? 0 : 1, gesture.at);
    if (changePolygon(index, { points: moved }, gesture)) selection.value = { index, corner };
  };
}

function grabPolygon(index: number): DragHandler {
  const { points } = polygons.value[index]!;
  selection.value = { index };
  return (gesture) => {
    const { start, at } = gesture;
    const moved = points.map(([x, y]): Point => [x + at[0] - start[0], y + at[1] - start[1]]);
    changePolygon(index, { points: moved }, gesture);
  };
}

function grabSelectedCorner({ at, hitRadius }: Gesture): DragHandler | undefined {
  const selected = selectedPolygon.value;
  if (!selected) return undefined;
  const corner = nearestCorner(selected.polygon.points, at, hitRadius);
  return corner === undefined ? undefined : grabCorner(selected.index, corner, false);
}

function grabTestEnd({ at, hitRadius }: Gesture): DragHandler | undefined {
  const end = nearestCorner(testEnds.value, at, hitRadius);
  if (end === undefined) return undefined;
  return (gesture) => {
    const [from, to] = testEnds.value;
    setTestEnds(end === 0 ? [gesture.at, to] : [from, gesture.at]);
  };
}

function grabAnyCorner({ at, hitRadius }: Gesture): DragHandler | undefined {
  const rings = polygons.value.map(({ points }) => points);
  const corners = rings.map((ring) => nearestCorner(ring, at, hitRadius));
  const distances = corners.map((corner, index) =>
    corner === undefined ? Infinity : distance(rings[index]![corner]!, at),
  );
  const index = indexOfLeast(distances, hitRadius);
  return index === undefined ? undefined : grabCorner(index, corners[index]!, false);
}

function grabSelectedEdge({ at, hitRadius }: Gesture): DragHandler | undefined {
  const selected = selectedPolygon.value;
  if (!selected) return undefined;
  const edge = nearestEdge(selected.polygon.points, at, hitRadius / 2);
  return edge === undefined ? undefined : grabCorner(selected.index, edge + 1, true);
}

function grabSmallestPolygon({ at, hitRadius }: Gesture): DragHandler | undefined {
  const isHit = (ring: Point[]): boolean => encloses(ring, at) || nearestEdge(ring, at, hitRadius / 2) !== undefined;
  const areas = polygons.value.map(({ points }) => (isHit(points) ? boundingArea(points) : Infinity));
  const index = indexOfLeast(areas, Number.MAX_VALUE);
  return index === undefined ? undefined : grabPolygon(index);
}

function press(gesture: Gesture): void {
  // The selected polygon comes first, so that it can be edited where it shares corners with others.
  onDrag =
    grabSelectedCorner(gesture) ??
    grabTestEnd(gesture) ??
    grabAnyCorner(gesture) ??
    grabSelectedEdge(gesture) ??
    grabSmallestPolygon(gesture);
  if (!onDrag) selection.value = undefined;
}

function key(event: KeyboardEvent): boolean {
  if (!selectedPolygon.value) return false;
  const { index, corner } = selectedPolygon.value;
  if (event.key === 'Escape') selection.value = undefined;
  else if (!isDeleteKey(event)) return false;
  else if (corner === undefined) removePolygon(index);
  else removeCorner(index, corner);
  return true;
}

function hint(): string {
  if (!selectedPolygon.value) return 'Click a polygon to edit it. Drag A and B to try a route.';
  const target = selectedPolygon.value.corner === undefined ? 'polygon' : 'corner';
  return `Drag a corner or the inside. Drag an edge to add a corner. Delete removes the ${target}.`;
}

function handleShapes(): Shape[] {
  if (!selectedPolygon.value) return [];
  const { polygon, corner } = selectedPolygon.value;
  const { colour } = POLYGON_KINDS[polygon.kind];
  return [
    shape('polygon', polygon.points, colour, { width: 2.5, fill: 0.12 }),
    shape('dot', polygon.points, COLOURS.plain, { width: 8 }),
    shape('dot', corner === undefined ? [] : [polygon.points[corner]!], COLOURS.accent, { width: 11 }),
  ];
}

export const editTool: Tool = {
  id: 'edit',
  title: 'Edit',
  Icon: SplinePointer,
  hint,
  press,
  drag: (gesture) => onDrag?.(gesture),
  key,
  shapes: () => [...handleShapes(), ...testRouteShapes.value],
};
