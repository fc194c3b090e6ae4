// The Walk tool: click to walk, drag to place, and see on hovering the route that a click would take.

import { Footprints } from 'lucide-preact';
import { signal } from '@preact/signals';
import type { Command, Shape } from '../../core/types';
import type { Gesture, Tool } from '../extension';
import { editScenario } from '../state/history';
import { actorAt, room } from '../state/inspect';
import { record, recordMove } from '../state/recording';
import { actors, querySession, playback, tick } from '../state/stage';
import { preferredActorId, pointer, selectedActor, selectedActorId } from '../state/view';
import { COLOURS, label, shape } from '../ui/shapes';
import { selectActor } from './actors';

/** The actor under the press, and how far its feet are from the pointer. */
const grabbed = signal<{ actor: number; dx: number; dy: number }>();

function press({ at }: Gesture): void {
  const id = actorAt(at);
  const actor = actors.value.find((other) => other.id === id);
  grabbed.value = actor && { actor: actor.id, dx: actor.x - at[0], dy: actor.y - at[1] };
}

/** A command that keeps the camera still during a drag. Following the actor would pull the room from under the pointer. */
let fixedCamera: Command | undefined;

function fixCamera(gesture: Gesture): void {
  const { left, top, width, height } = playback.display.viewport;
  const [roomWidth = 0, roomHeight = 0] = room.value?.size ?? [];
  if (fixedCamera || (roomWidth <= width && roomHeight <= height)) return;
  const hold = { tick: tick.value, op: 'camera', x: left + width / 2, y: top + height / 2 };
  fixedCamera = hold;
  editScenario((now) => ({ ...now, commands: [...(now.commands ?? []), hold] }), gesture);
}

function freeCamera(gesture: Gesture): void {
  const hold = fixedCamera;
  fixedCamera = undefined;
  if (hold) editScenario((now) => ({ ...now, commands: now.commands?.filter((command) => command !== hold) }), gesture);
}

function drag(gesture: Gesture): void {
  if (!grabbed.value) return;
  playback.pause();
  fixCamera(gesture);
  const { actor, dx, dy } = grabbed.value;
  record([{ op: 'put', actor, x: gesture.at[0] + dx, y: gesture.at[1] + dy }], gesture);
}

function release(gesture: Gesture): void {
  const [x, y] = gesture.at;
  freeCamera(gesture);
  const grabbedId = grabbed.value?.actor;
  const actor = selectedActorId.value;
  grabbed.value = undefined;
  if (grabbedId !== undefined && (gesture.isDrag || grabbedId !== actor)) {
    selectActor(grabbedId);
  } else if (actor !== undefined) {
    preferredActorId.value = actor;
    recordMove({ op: 'walk', actor, x, y }, !gesture.shift);
  }
}

function hoverShapes(): Shape[] {
  const at = pointer.value;
  const actor = selectedActorId.value;
  if (!at || actor === undefined || grabbed.value) return [];
  const other = actorAt(at);
  if (other !== undefined && other !== actor)
    return [label([at[0], at[1] - 7], `Select actor ${other}`, COLOURS.plain)];
  const route = querySession((current) => current.route(actor, at));
  const end = route?.points.at(-1);
  if (!route || !end) return [];
  const colour = route.reached ? COLOURS.plain : COLOURS.bad;
  return [
    shape('line', route.points, colour, { dashed: true }),
    shape('dot', route.points.slice(1, -1), colour, { width: 4 }),
    shape('dot', [end], colour),
    ...(route.reached ? [] : [label([end[0], end[1] - 7], 'stops here', colour)]),
  ];
}

/** With several actors in the room, a dot marks the one that a click moves. */
function selectionShapes(): Shape[] {
  const actor = selectedActor.value;
  return actor && pointer.value && actors.value.length > 1 ? [shape('dot', [[actor.x, actor.y]], COLOURS.accent)] : [];
}

function hint(): string {
  if (selectedActorId.value === undefined) return 'Nobody is here at this tick. Add an actor in the Actors panel.';
  const verb = matchMedia('(pointer: coarse)').matches ? 'Tap' : 'Click';
  return `${verb} the floor to walk there. Drag an actor to place it.`;
}

export const walkTool: Tool = {
  id: 'walk',
  title: 'Walk',
  Icon: Footprints,
  hint,
  press,
  drag,
  release,
  shapes: () => [...hoverShapes(), ...selectionShapes()],
};
