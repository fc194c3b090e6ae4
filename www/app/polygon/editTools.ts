// Drawing polygons, and moving and deleting them and their corners.

import { computed, effect, signal } from '@preact/signals';
import { PenTool, SplinePointer } from 'lucide-preact';
import type { Point, Shape } from '../../core/types';
import type { Gesture, Tool } from '../extension';
import { projector, session } from '../state/stage';
import { panelId, pointer, selectedId, setOverlay, toolId } from '../state/view';
import { INK, label, shape } from '../ui/shapes';
import { addPolygon, changePolygon, choice, chosen, KINDS, polygons, removeCorner, removePolygon } from './floor';
import { cornerGaps, edgeGaps, encloses, extent, gap, nearest, rectangle } from './geometry';
import { ends, endShapes, pixels, placeEnds, routeShapes, trial } from './trial';
import type { PolygonKind } from './wasm';

export const drawnKind = signal<PolygonKind>('barred');
/** The corners of the polygon that is being drawn. */
export const draft = signal<Point[]>([]);
const draggedBox = signal<Point[]>();

effect(() => {
  void session.value;
  draft.value = [];
});

effect(() => {
  if (toolId.value !== 'draw' && toolId.value !== 'edit') return;
  projector.pause();
  panelId.value = 'polygons';
  setOverlay('polygons', true);
});

const trialShapes = computed((): Shape[] => {
  const route = trial('polygon', selectedId.value);
  if (!route) return [];
  const [x, y] = ends.value[1];
  const words = route.reached ? pixels(route.length) : 'cannot be reached';
  const verdict = label([x, y - projector.screen.viewport.width / 36], words, route.reached ? INK.plain : INK.bad);
  return [...routeShapes(route, INK.plain), ...endShapes(ends.value), verdict];
});

function add(points: Point[]): void {
  draft.value = [];
  addPolygon({ kind: drawnKind.peek(), points });
}

export const finishDraft = (): void => void (draft.peek().length >= 3 && add(draft.peek()));

function addCorner({ start, at, moved, reach }: Gesture): void {
  const corners = draft.value;
  draggedBox.value = undefined;
  if (moved && corners.length === 0) {
    if (start[0] !== at[0] && start[1] !== at[1]) add(rectangle(start, at));
  } else if (corners.length >= 3 && (gap(at, corners[0]!) <= reach || gap(at, corners.at(-1)!) <= 1)) {
    finishDraft();
  } else if (corners.length === 0 || gap(at, corners.at(-1)!) > 0) {
    draft.value = [...corners, at];
  }
}

const isDeleting = ({ type, key }: KeyboardEvent): boolean =>
  type === 'keydown' && (key === 'Delete' || key === 'Backspace');

function draftShapes(): Shape[] {
  const { colour } = KINDS[drawnKind.value];
  const outline = draggedBox.value ?? [...draft.value, ...(pointer.value ? [pointer.value] : [])];
  return [
    shape('polygon', outline, colour, { fill: 0.2, dashed: true }),
    shape('line', draft.value, colour, { width: 2 }),
    shape('dot', draft.value, colour, { fill: 1 }),
    shape('dot', draft.value.slice(0, 1), INK.plain, { fill: 1, width: 10 }),
  ];
}

export const drawTool: Tool = {
  id: 'draw',
  title: 'Draw',
  Icon: PenTool,
  hint: () =>
    draft.value.length < 3
      ? `Click each corner of ${drawnKind.value === 'barred' ? 'a' : 'an'} ${drawnKind.value} polygon, or drag a rectangle.`
      : 'Click the first corner to close it. Backspace takes a corner back, and Escape gives up.',
  drag: ({ start, at }) => (draggedBox.value = draft.value.length === 0 ? rectangle(start, at) : undefined),
  release: addCorner,
  key(event) {
    if (draft.value.length === 0 || !(isDeleting(event) || event.key === 'Escape')) return false;
    draft.value = isDeleting(event) ? draft.value.slice(0, -1) : [];
    return true;
  },
  shapes: () => [...trialShapes.value, ...draftShapes()],
};

/** What the press took hold of, as what to do when it is dragged. */
let grip: ((gesture: Gesture) => void) | undefined;

function gripCorner(index: number, corner: number, isNew: boolean): typeof grip {
  const { points } = polygons.value[index]!;
  choice.value = { index, corner: isNew ? undefined : corner };
  return (gesture) => {
    const moved = points.toSpliced(corner, isNew ? 0 : 1, gesture.at);
    if (changePolygon(index, { points: moved }, gesture)) choice.value = { index, corner };
  };
}

function gripPolygon(index: number): typeof grip {
  const { points } = polygons.value[index]!;
  choice.value = { index };
  return (gesture) => {
    const { start, at } = gesture;
    changePolygon(index, { points: points.map(([x, y]) => [x + at[0] - start[0], y + at[1] - start[1]]) }, gesture);
  };
}

/** The chosen polygon comes first, so that it can be edited where it shares corners. Then the smallest. */
function takeHold({ at, reach }: Gesture): typeof grip {
  const [current, list] = [chosen.value, polygons.value];
  const own = current && nearest(cornerGaps(current.polygon.points, at), reach);
  if (current && own !== undefined) return gripCorner(current.index, own, false);
  const end = nearest(cornerGaps(ends.value, at), reach);
  if (end !== undefined) return (to) => placeEnds(end === 0 ? [to.at, ends.value[1]] : [ends.value[0], to.at]);
  const corners = list.map(({ points }) => nearest(cornerGaps(points, at), reach));
  const gaps = corners.map((corner, index) =>
    corner === undefined ? Infinity : gap(list[index]!.points[corner]!, at),
  );
  const owner = nearest(gaps, reach);
  if (owner !== undefined) return gripCorner(owner, corners[owner]!, false);
  const edge = current && nearest(edgeGaps(current.polygon.points, at), reach / 2);
  if (current && edge !== undefined) return gripCorner(current.index, edge + 1, true);
  const isUnder = (ring: Point[]): boolean =>
    encloses(ring, at) || nearest(edgeGaps(ring, at), reach / 2) !== undefined;
  const extents = list.map(({ points }) => (isUnder(points) ? extent(points) : Infinity));
  const smallest = nearest(extents, Number.MAX_VALUE);
  choice.value = undefined;
  return smallest === undefined ? undefined : gripPolygon(smallest);
}

function handleShapes(): Shape[] {
  if (!chosen.value) return [];
  const { polygon, corner } = chosen.value;
  const { colour } = KINDS[polygon.kind];
  return [
    shape('polygon', polygon.points, colour, { width: 2.5, fill: 0.12 }),
    shape('dot', polygon.points, INK.plain, { fill: 1, width: 8 }),
    shape('dot', corner === undefined ? [] : [polygon.points[corner]!], INK.accent, { fill: 1, width: 11 }),
  ];
}

export const editTool: Tool = {
  id: 'edit',
  title: 'Edit',
  Icon: SplinePointer,
  hint: () =>
    chosen.value
      ? `Drag a corner or the inside. Drag an edge to add a corner. Delete removes the ${chosen.value.corner === undefined ? 'polygon' : 'corner'}.`
      : 'Click a polygon to edit it. Drag A and B to try a route.',
  press: (gesture) => (grip = takeHold(gesture)),
  drag: (gesture) => grip?.(gesture),
  key(event) {
    if (!chosen.value || !(isDeleting(event) || event.key === 'Escape')) return false;
    const { index, corner } = chosen.value;
    if (!isDeleting(event)) choice.value = undefined;
    else if (corner === undefined) removePolygon(index);
    else removeCorner(index, corner);
    return true;
  },
  shapes: () => [...handleShapes(), ...trialShapes.value],
};
