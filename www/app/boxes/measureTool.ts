// The Measure tool: measures between two points, and from the selected actor as a game's script would.

import { effect, signal } from '@preact/signals';
import { Ruler } from 'lucide-preact';
import type { Point, Shape } from '../../core/types';
import type { Gesture, Tool } from '../extension';
import { scriptDistance, probeFloor, roomId } from '../state/inspect';
import { pointer, selectedActor } from '../state/view';
import { COLOURS, label, shape } from '../ui/shapes';

/** The ends of what is measured. With no `from`, it is measured from the selected actor. */
const measured = signal<{ from?: Point; to: Point }>();

effect(() => {
  void roomId.value;
  measured.value = undefined;
});

function measurement(): { shapes: Shape[]; text: string } | undefined {
  const actor = measured.value?.from ? undefined : selectedActor.value;
  const from: Point | undefined = actor ? [actor.x, actor.y] : measured.value?.from;
  const to = measured.value?.to ?? pointer.value;
  if (!from || !to) return undefined;
  const length = `${Math.hypot(to[0] - from[0], to[1] - from[1]).toFixed(1)} px`;
  const middle: Point = [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2 - 6];
  const shapes = [
    shape('line', [from, to], COLOURS.plain),
    shape('dot', [from, to], COLOURS.plain),
    label(middle, length, COLOURS.plain),
  ];
  const floor = actor && probeFloor(to)?.floor;
  if (!floor) return { shapes, text: `${length} from ${from.join(', ')} to ${to.join(', ')}.` };
  return {
    shapes: [
      shape('line', [to, floor], COLOURS.other, { dashed: true }),
      shape('dot', [floor], COLOURS.other),
      ...shapes,
    ],
    text: `${length} from actor ${actor.id}. A script is told ${scriptDistance(actor.id, to)}, to the floor at ${floor.join(', ')}.`,
  };
}

function measure({ start, at, isDrag }: Gesture): void {
  measured.value = { from: isDrag ? start : undefined, to: at };
}

export const measureTool: Tool = {
  id: 'measure',
  title: 'Measure',
  Icon: Ruler,
  hint: () => measurement()?.text ?? 'Click a point to measure from the actor, or drag between any two.',
  drag: measure,
  release: measure,
  shapes: () => measurement()?.shapes ?? [],
};
