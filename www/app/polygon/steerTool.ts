// The Steer tool: the actor goes the way that the arrow keys point, for as long as they are held.

import { effect } from '@preact/signals';
import { Gamepad2 } from 'lucide-preact';
import { sameCoordinates } from '../../core/numbers';
import type { Point } from '../../core/types';
import type { Gesture, Tool } from '../extension';
import { recordMove } from '../state/recording';
import { floorKind, player } from '../state/stage';
import { selectedActor, toolId } from '../state/view';

const ARROWS = new Set(['ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowDown']);
/** A pointer within this slope of an axis steers along the axis. */
const AXIS_SLOPE = 0.4;

const heldKeys = new Set<string>();
/** Who is being steered, and which way. */
let steered: { actor: number; heading: Point } | undefined;

function steer(heading: Point): void {
  const actor = steered?.actor ?? selectedActor.peek()?.id;
  if (actor === undefined || sameCoordinates(heading, steered?.heading ?? [0, 0])) return;
  const isStopping = sameCoordinates(heading, [0, 0]);
  steered = isStopping ? undefined : { actor, heading };
  if (floorKind.peek() === 'polygons') recordMove({ op: 'steer', actor, x: heading[0], y: heading[1] });
}

function stopSteering(): void {
  heldKeys.clear();
  steer([0, 0]);
}

function steerToward({ at }: Gesture): void {
  const actor = selectedActor.peek();
  if (!actor) return;
  const component = (along: number, across: number): number =>
    Math.abs(along) > AXIS_SLOPE * Math.abs(across) ? Math.sign(along) : 0;
  const dx = at[0] - actor.x;
  const dy = at[1] - actor.y;
  steer([component(dx, dy), component(dy, dx)]);
}

// The keys reach the tool only while the stage has the focus, so a key let go elsewhere would stay down.
effect(() => {
  if (toolId.value !== 'steer') return undefined;
  const frame = player.parentElement;
  frame?.focus({ preventScroll: true });
  frame?.addEventListener('blur', stopSteering);
  frame?.addEventListener('pointercancel', stopSteering);
  return () => {
    frame?.removeEventListener('blur', stopSteering);
    frame?.removeEventListener('pointercancel', stopSteering);
  };
});

export const steerTool: Tool = {
  id: 'steer',
  title: 'Steer',
  Icon: Gamepad2,
  hint: () => 'Hold the arrow keys, or press beside the actor. Each step is tested against the floor.',
  press: steerToward,
  drag: steerToward,
  release: stopSteering,
  key({ type, key }) {
    if (!ARROWS.has(key)) return false;
    if (type === 'keydown') heldKeys.add(key);
    else heldKeys.delete(key);
    const axis = (back: string, forward: string): number => Number(heldKeys.has(forward)) - Number(heldKeys.has(back));
    steer([axis('ArrowLeft', 'ArrowRight'), axis('ArrowUp', 'ArrowDown')]);
    return true;
  },
};
