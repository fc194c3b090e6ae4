// Measures between two points, and from the selected actor as a game's script would.

import { effect, signal } from '@preact/signals';
import { Ruler } from 'lucide-preact';
import type { Point, Shape } from '../../core/types';
import type { Gesture, Tool } from '../extension';
import { distance, probe, roomId } from '../state/inspect';
import { pointer, selected } from '../state/view';
import { INK, label, shape } from '../ui/shapes';

/** With no `from`, it runs from the selected actor. */
const tape = signal<{ from?: Point; to: Point }>();

effect(() => {
  void roomId.value;
  tape.value = undefined;
});

function reading(): { shapes: Shape[]; text: string } | undefined {
  const actor = tape.value?.from ? undefined : selected.value;
  const [from, to] = [tape.value?.from ?? (actor && ([actor.x, actor.y] as Point)), tape.value?.to ?? pointer.value];
  if (!from || !to) return undefined;
  const length = `${Math.hypot(to[0] - from[0], to[1] - from[1]).toFixed(1)} px`;
  const middle: Point = [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2 - 6];
  const shapes = [
    shape('line', [from, to], INK.plain),
    shape('dot', [from, to], INK.plain),
    label(middle, length, INK.plain),
  ];
  const floor = actor && probe(to)?.floor;
  if (!floor) return { shapes, text: `${length} from ${from.join(', ')} to ${to.join(', ')}.` };
  return {
    shapes: [shape('line', [to, floor], INK.other, { dashed: true }), shape('dot', [floor], INK.other), ...shapes],
    text: `${length} from actor ${actor.id}. A script is told ${distance(actor.id, to)}, to the floor at ${floor.join(', ')}.`,
  };
}

function stretch({ start, at, moved }: Gesture): void {
  tape.value = { from: moved ? start : undefined, to: at };
}

export const measureTool: Tool = {
  id: 'measure',
  title: 'Measure',
  Icon: Ruler,
  hint: () => reading()?.text ?? 'Click a point to measure from the actor, or drag between any two.',
  drag: stretch,
  release: stretch,
  shapes: () => reading()?.shapes ?? [],
};
