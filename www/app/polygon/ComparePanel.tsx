// The Routes panel: the box, polygon and grid routes for one click, each in a picture of its own, with their lengths.

import { FilePlus2, Pentagon } from 'lucide-preact';
import type { VNode } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import { clamp, sameCoordinates } from '../../core/numbers';
import type { Point, Shape, Viewport } from '../../core/types';
import { paintShapes } from '../../player/overlay';
import { room } from '../state/inspect';
import { tryOrReport } from '../state/notices';
import { floorKind, scenario, session } from '../state/stage';
import { backdrop, toolId } from '../state/view';
import { Button } from '../ui/controls';
import { Section } from '../ui/layout';
import { count } from '../ui/words';
import { comparedRoutes, comparison } from './compare';
import { bounds, countTurns } from './geometry';
import { startBlank, turnBoxesIntoPolygons } from './newFloor';
import { testEnds, endShapes, formatPixels, routeShapes } from './testRoute';
import type { MeasuredRoute } from './wasm';

const ASPECT = 2.4;
const MARGIN = 12;

/** The part of the room round `points`, kept inside the room where it fits. */
function crop(points: Point[], size: Point): Viewport {
  const [low, high] = bounds(points);
  const width = Math.max(high[0] - low[0] + 2 * MARGIN, (high[1] - low[1] + 2 * MARGIN) * ASPECT, 120);
  const start = (axis: 0 | 1, side: number): number => {
    const centred = (low[axis] + high[axis] - side) / 2;
    const spare = size[axis] - side;
    return spare < 0 ? spare / 2 : clamp(centred, 0, spare);
  };
  return { left: start(0, width), top: start(1, width / ASPECT), width, height: width / ASPECT };
}

function Picture({ art, view, shapes }: { art: CanvasImageSource; view: Viewport; shapes: Shape[] }): VNode {
  const ref = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    const canvas = ref.current!;
    const context = canvas.getContext('2d')!;
    const zoom = canvas.clientWidth / view.width;
    canvas.width = Math.round(canvas.clientWidth * devicePixelRatio);
    canvas.height = Math.round(canvas.width / ASPECT);
    context.imageSmoothingEnabled = zoom * devicePixelRatio < 1;
    context.globalAlpha = 0.7;
    context.drawImage(art, view.left, view.top, view.width, view.height, 0, 0, canvas.width, canvas.height);
    context.globalAlpha = 1;
    context.scale(devicePixelRatio, devicePixelRatio);
    paintShapes(context, shapes, view, zoom);
  });
  return <canvas ref={ref} style={{ aspectRatio: ASPECT }} aria-hidden="true" />;
}

/** How much longer a route is than the shortest, such as "+4.2%". Routes that end at different points have no ratio. */
function excessOver(route: MeasuredRoute, shortest?: MeasuredRoute): string | undefined {
  if (!shortest?.length || !sameCoordinates(route.points.at(-1), shortest.points.at(-1))) return undefined;
  const percent = (100 * (route.length / shortest.length - 1)).toFixed(1);
  if (Number(percent) === 0) return undefined;
  return Number(percent) > 0 ? `+${percent}%` : `${percent}%`;
}

function describe(route: MeasuredRoute, shortest?: MeasuredRoute): string {
  const remarks = [
    !route.reached && 'ends short',
    excessOver(route, shortest),
    count(countTurns(route.points), 'turn'),
  ];
  return remarks.filter(Boolean).join(' · ');
}

function Routes(): VNode {
  const current = session.value!;
  const routes = comparedRoutes.value;
  const roomPicture = useMemo(() => {
    const context = document.createElement('canvas').getContext('2d')!;
    tryOrReport(() => current.draw(context, { whole: true }));
    return context.canvas;
  }, [current, scenario.value, room.value, testEnds.value]);
  const view = crop([...testEnds.value, ...routes.flatMap(({ route }) => route.points)], room.value?.size ?? [0, 0]);
  const shortest = routes.find(({ router }) => router === 'polygon')?.route;
  return (
    <div class="routes">
      {routes.map(({ title, colour, route }) => (
        <figure key={title}>
          <figcaption>
            <span class="swatch" style={{ '--colour': colour }} /> <b>{title}</b>{' '}
            <span class="hint">{describe(route, shortest)}</span> <b>{formatPixels(route.length)}</b>
          </figcaption>
          <Picture
            art={backdrop.value ?? roomPicture}
            view={view}
            shapes={[...routeShapes(route, colour), ...endShapes(testEnds.value)]}
          />
        </figure>
      ))}
    </div>
  );
}

export function ComparePanel(): VNode {
  // The Compare tool is active for as long as this panel is open.
  useEffect(() => {
    const before = toolId.peek();
    toolId.value = 'compare';
    return () => {
      if (toolId.peek() === 'compare') toolId.value = before === 'steer' ? before : 'walk';
    };
  }, []);
  return (
    <>
      <Section title="From A to B">
        <Routes />
        {floorKind.value === 'polygons' && comparedRoutes.value[0]?.router === 'boxes' && (
          <p class="hint">The box route is over the game’s own boxes, which know nothing of these polygons.</p>
        )}
        {comparison.value.result?.length === 0 && <p class="hint">This room has no floor to route over.</p>}
      </Section>
      <Section title="Floor editor">
        <div class="row">
          {floorKind.value === 'boxes' && (
            <Button label="Turn boxes into polygons" Icon={Pentagon} onClick={turnBoxesIntoPolygons} />
          )}
          <Button label="New floor" Icon={FilePlus2} onClick={() => tryOrReport(() => startBlank())} />
        </div>
      </Section>
    </>
  );
}
