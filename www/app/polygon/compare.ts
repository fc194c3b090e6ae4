// The Compare tool: routes between two points with the box, polygon and grid routers.

import { computed, effect } from '@preact/signals';
import { Route } from 'lucide-preact';
import { inBackground } from '../background';
import { backgroundQuery } from '../background/query';
import type { Gesture, Tool } from '../extension';
import { panelId, selectedActor, toolId } from '../state/view';
import { COLOURS } from '../ui/shapes';
import { testEnds, endShapes, setTestEnds, routeShapes, followTestRoute } from './testRoute';

const ROUTERS = [
  { router: 'boxes', title: 'Boxes', colour: COLOURS.accent },
  { router: 'polygon', title: 'Polygon', colour: COLOURS.good },
  { router: 'grid', title: 'Grid', colour: COLOURS.other },
] as const;

/** The test route from each router that this room has a floor for. The grid's can take seconds. */
export const comparison = backgroundQuery(() => {
  const { current, ends } = followTestRoute();
  if (!current) return undefined;
  return async () => {
    const names = ROUTERS.map(({ router }) => router);
    const routes = await inBackground('Comparing the routers…', current, 'routes', names, ...ends);
    return ROUTERS.flatMap((entry, index) => (routes[index] ? [{ ...entry, route: routes[index] }] : []));
  };
});

export const comparedRoutes = computed(() => comparison.value.result ?? []);

effect(() => {
  if (toolId.value === 'compare') panelId.value = 'routes';
});

/** A drag places both ends. A click places B, and puts A at the selected actor. */
function placeEnds({ start, at, isDrag }: Gesture): void {
  const actor = selectedActor.peek();
  if (isDrag) setTestEnds([start, at]);
  else if (actor) setTestEnds([[actor.x, actor.y], at]);
  else setTestEnds([testEnds.peek()[0], at]);
}

export const compareTool: Tool = {
  id: 'compare',
  title: 'Compare',
  Icon: Route,
  hint: () => 'Click to compare routes from the actor, or drag between any two points.',
  drag: placeEnds,
  release: placeEnds,
  shapes: () => [
    ...comparedRoutes.value.flatMap(({ route, colour }) => routeShapes(route, colour)),
    ...endShapes(testEnds.value),
  ],
};
