// Click to walk, drag to place, and see on hovering the route that a click would take.

import { Footprints } from 'lucide-preact';
import { signal } from '@preact/signals';
import type { Command, Shape } from '../../core/types';
import type { Gesture, Tool } from '../extension';
import { edit } from '../state/history';
import { actorAt, room } from '../state/inspect';
import { record, send } from '../state/recording';
import { actors, ask, projector, tick } from '../state/stage';
import { chosenActor, pointer, selected, selectedId } from '../state/view';
import { INK, label, shape } from '../ui/shapes';
import { selectActor } from './cast';

/** The actor under the press, and how far its feet are from the pointer. */
const grip = signal<{ actor: number; dx: number; dy: number }>();

function press({ at }: Gesture): void {
  const id = actorAt(at);
  const actor = actors.value.find((other) => other.id === id);
  grip.value = actor && { actor: actor.id, dx: actor.x - at[0], dy: actor.y - at[1] };
}

/** A camera that followed the dragged actor would pull the room from under the pointer. This holds it until the release. */
let cameraHold: Command | undefined;

function holdCamera(gesture: Gesture): void {
  const { left, top, width, height } = projector.screen.viewport;
  const [roomWidth = 0, roomHeight = 0] = room.value?.size ?? [];
  if (cameraHold || (roomWidth <= width && roomHeight <= height)) return;
  const hold = (cameraHold = { tick: tick.value, op: 'camera', x: left + width / 2, y: top + height / 2 });
  edit((now) => ({ ...now, commands: [...(now.commands ?? []), hold] }), gesture);
}

function freeCamera(gesture: Gesture): void {
  const hold = cameraHold;
  cameraHold = undefined;
  if (hold) edit((now) => ({ ...now, commands: now.commands?.filter((command) => command !== hold) }), gesture);
}

function drag(gesture: Gesture): void {
  if (!grip.value) return;
  projector.pause();
  holdCamera(gesture);
  const { actor, dx, dy } = grip.value;
  record([{ op: 'put', actor, x: gesture.at[0] + dx, y: gesture.at[1] + dy }], gesture);
}

function release(gesture: Gesture): void {
  const {
    at: [x, y],
    moved,
    shift,
  } = gesture;
  freeCamera(gesture);
  const [gripped, actor] = [grip.value?.actor, selectedId.value];
  grip.value = undefined;
  if (gripped !== undefined && (moved || gripped !== actor)) selectActor(gripped);
  else if (actor !== undefined) {
    chosenActor.value = actor;
    send({ op: 'walk', actor, x, y }, !shift);
  }
}

function hoverShapes(): Shape[] {
  const [at, actor] = [pointer.value, selectedId.value];
  if (!at || actor === undefined || grip.value) return [];
  const other = actorAt(at);
  if (other !== undefined && other !== actor) return [label([at[0], at[1] - 7], `Select actor ${other}`, INK.plain)];
  const route = ask((current) => current.route(actor, at));
  const end = route?.points.at(-1);
  if (!route || !end) return [];
  const colour = route.reached ? INK.plain : INK.bad;
  return [
    shape('line', route.points, colour, { dashed: true }),
    shape('dot', route.points.slice(1, -1), colour, { width: 4 }),
    shape('dot', [end], colour),
    ...(route.reached ? [] : [label([end[0], end[1] - 7], 'stops here', colour)]),
  ];
}

/** With several in the room, says which one a click moves. */
function selectionShapes(): Shape[] {
  const actor = selected.value;
  return actor && pointer.value && actors.value.length > 1 ? [shape('dot', [[actor.x, actor.y]], INK.accent)] : [];
}

export const walkTool: Tool = {
  id: 'walk',
  title: 'Walk',
  Icon: Footprints,
  hint: () =>
    selectedId.value === undefined
      ? 'Nobody is here at this tick. Add an actor in the Actors panel.'
      : `${matchMedia('(pointer: coarse)').matches ? 'Tap' : 'Click'} the floor to walk there. Drag an actor to place it.`,
  press,
  drag,
  release,
  shapes: () => [...hoverShapes(), ...selectionShapes()],
};
