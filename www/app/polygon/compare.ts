// One click, routed three ways.

import { computed, effect } from '@preact/signals';
import { Route } from 'lucide-preact';
import type { Gesture, Tool } from '../extension';
import { panelId, selected, toolId } from '../state/view';
import { INK } from '../ui/shapes';
import { ends, endShapes, placeEnds, routeShapes, trial } from './trial';

const ROUTERS = [
  { router: 'boxes', title: 'Boxes', colour: INK.accent },
  { router: 'polygon', title: 'Polygon', colour: INK.good },
  { router: 'grid', title: 'Grid', colour: INK.other },
] as const;

/** Those that this room has a floor for. */
export const compared = computed(() =>
  ROUTERS.flatMap((entry) => {
    const route = trial(entry.router);
    return route ? [{ ...entry, route }] : [];
  }),
);

effect(() => {
  if (toolId.value === 'compare') panelId.value = 'routes';
});

function aim({ start, at, moved }: Gesture): void {
  const actor = selected.peek();
  placeEnds([moved ? start : actor ? [actor.x, actor.y] : ends.peek()[0], at]);
}

export const compareTool: Tool = {
  id: 'compare',
  title: 'Compare',
  Icon: Route,
  hint: () => 'Click to compare routes from the actor, or drag between any two points.',
  drag: aim,
  release: aim,
  shapes: () => [
    ...compared.value.flatMap(({ route, colour }) => routeShapes(route, colour)),
    ...endShapes(ends.value),
  ],
};
