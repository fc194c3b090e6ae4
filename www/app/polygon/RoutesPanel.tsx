// The box, polygon and grid routes for one click, each in a picture of its own, with their lengths.

import { FilePlus2, Pentagon } from 'lucide-preact';
import type { VNode } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import type { Point, Shape, Viewport } from '../../core/types';
import { paintShapes } from '../../player/overlay';
import { room } from '../state/inspect';
import { attempt } from '../state/notices';
import { floorKind, scenario, session } from '../state/stage';
import { backdrop, toolId } from '../state/view';
import { Button } from '../ui/controls';
import { Section } from '../ui/layout';
import { count } from '../ui/words';
import { compared } from './compare';
import { bounds, countTurns } from './geometry';
import { startBlank, turnBoxesIntoPolygons } from './opening';
import { ends, endShapes, pixels, routeShapes } from './trial';
import type { Measured } from './wasm';

const ASPECT = 2.4;
const MARGIN = 12;

/** The part of the room round `points`, kept inside the room where it fits. */
function crop(points: Point[], size: Point): Viewport {
  const [low, high] = bounds(points);
  const width = Math.max(high[0] - low[0] + 2 * MARGIN, (high[1] - low[1] + 2 * MARGIN) * ASPECT, 120);
  const first = (axis: 0 | 1, side: number): number => {
    const [centred, spare] = [(low[axis] + high[axis] - side) / 2, size[axis] - side];
    return spare < 0 ? spare / 2 : Math.max(0, Math.min(centred, spare));
  };
  return { left: first(0, width), top: first(1, width / ASPECT), width, height: width / ASPECT };
}

function Picture({ art, view, shapes }: { art: CanvasImageSource; view: Viewport; shapes: Shape[] }): VNode {
  const ref = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    const canvas = ref.current!;
    const [context, zoom] = [canvas.getContext('2d')!, canvas.clientWidth / view.width];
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

function verdict({ length, reached, points }: Measured, shortest?: Measured): string {
  const turns = count(countTurns(points), 'turn');
  const isComparable = shortest?.length && String(points.at(-1)) === String(shortest.points.at(-1));
  const excess = isComparable ? (100 * (length / shortest.length - 1)).toFixed(1) : '0.0';
  const more = Number(excess) === 0 ? undefined : `${Number(excess) > 0 ? '+' : ''}${excess}%`;
  return [!reached && 'ends short', more, turns].filter(Boolean).join(' · ');
}

function Routes(): VNode {
  const [current, routes] = [session.value!, compared.value];
  const drawn = useMemo(() => {
    const context = document.createElement('canvas').getContext('2d')!;
    attempt(() => current.draw(context, { whole: true }));
    return context.canvas;
  }, [current, scenario.value, room.value, ends.value]);
  const view = crop([...ends.value, ...routes.flatMap(({ route }) => route.points)], room.value?.size ?? [0, 0]);
  const shortest = routes.find(({ router }) => router === 'polygon')?.route;
  return (
    <div class="routes">
      {routes.map(({ title, colour, route }) => (
        <figure key={title}>
          <figcaption>
            <span class="swatch" style={{ '--colour': colour }} /> <b>{title}</b>{' '}
            <span class="hint">{verdict(route, shortest)}</span> <b>{pixels(route.length)}</b>
          </figcaption>
          <Picture
            art={backdrop.value ?? drawn}
            view={view}
            shapes={[...routeShapes(route, colour), ...endShapes(ends.value)]}
          />
        </figure>
      ))}
    </div>
  );
}

export function RoutesPanel(): VNode {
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
        {floorKind.value === 'polygons' && compared.value[0]?.router === 'boxes' && (
          <p class="hint">The box route is over the game’s own boxes, which know nothing of these polygons.</p>
        )}
        {compared.value.length === 0 && <p class="hint">This room has no floor to route over.</p>}
      </Section>
      <Section title="Floor editor">
        <div class="row">
          {floorKind.value === 'boxes' && (
            <Button label="Turn boxes into polygons" Icon={Pentagon} onClick={turnBoxesIntoPolygons} />
          )}
          <Button label="New floor" Icon={FilePlus2} onClick={() => attempt(() => startBlank())} />
        </div>
      </Section>
    </>
  );
}
