// Direct movement: the actor goes the way that the arrow keys point, for as long as they are held.

import { effect } from '@preact/signals';
import { Gamepad2 } from 'lucide-preact';
import type { Point } from '../../core/types';
import type { Gesture, Tool } from '../extension';
import { send } from '../state/recording';
import { floorKind, player } from '../state/stage';
import { selected, toolId } from '../state/view';

const ARROWS = new Set(['ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowDown']);
/** A pointer within this slope of an axis steers along the axis. */
const AXIS_SLOPE = 0.4;

const held = new Set<string>();
let steered: { actor: number; heading: Point } | undefined;

function steer(heading: Point): void {
  const actor = steered?.actor ?? selected.peek()?.id;
  if (actor === undefined || String(heading) === String(steered?.heading ?? [0, 0])) return;
  steered = heading.some(Boolean) ? { actor, heading } : undefined;
  if (floorKind.peek() === 'polygons') send({ op: 'steer', actor, x: heading[0], y: heading[1] });
}

function letGo(): void {
  held.clear();
  steer([0, 0]);
}

function steerToward({ at }: Gesture): void {
  const actor = selected.peek();
  if (!actor) return;
  const way = (along: number, across: number): number =>
    Math.abs(along) > AXIS_SLOPE * Math.abs(across) ? Math.sign(along) : 0;
  const [dx, dy] = [at[0] - actor.x, at[1] - actor.y];
  steer([way(dx, dy), way(dy, dx)]);
}

// The keys reach the tool only while the stage has the focus, so a key let go elsewhere would stay down.
effect(() => {
  if (toolId.value !== 'steer') return undefined;
  const frame = player.parentElement;
  frame?.focus({ preventScroll: true });
  frame?.addEventListener('blur', letGo);
  frame?.addEventListener('pointercancel', letGo);
  return () => {
    frame?.removeEventListener('blur', letGo);
    frame?.removeEventListener('pointercancel', letGo);
  };
});

export const steerTool: Tool = {
  id: 'steer',
  title: 'Steer',
  Icon: Gamepad2,
  hint: () => 'Hold the arrow keys, or press beside the actor. Each step is tested against the floor.',
  press: steerToward,
  drag: steerToward,
  release: letGo,
  key({ type, key }) {
    if (!ARROWS.has(key)) return false;
    if (type === 'keydown') held.add(key);
    else held.delete(key);
    const axis = (back: string, on: string): number => Number(held.has(on)) - Number(held.has(back));
    steer([axis('ArrowLeft', 'ArrowRight'), axis('ArrowUp', 'ArrowDown')]);
    return true;
  },
};
