// The Why? tool: click an actor, an object or a box to see what last set it.

import { effect } from '@preact/signals';
import { MessageCircleQuestion } from 'lucide-preact';
import type { Subject } from '#wasm';
import type { Point, Shape } from '../../core/types';
import { boxOutline, objectOutline } from '../boxes/highlight';
import type { Gesture, Tool } from '../extension';
import { encloses, nearestEdge } from '../polygon/geometry';
import { actorAt, actorName, boxes, type ObjectFacts, objects } from '../state/inspect';
import { actors, isPlay, playback } from '../state/stage';
import { enabledOverlays, pointer, preferredActorId, toolId } from '../state/view';
import { COLOURS, label, shape } from '../ui/shapes';
import { askWhy } from './why';

interface Target {
  /** Whichever of these was set last is the answer. */
  subjects: Subject[];
  shapes: Shape[];
}

/** In room pixels. A line box has no inside, so a box can be picked from this near. */
const REACH = 3;

const nameTag = ([x, y]: Point, name: string): Shape => label([x, y - 7], name, COLOURS.accent);

function actorTarget(point: Point): Target | undefined {
  const under = actorAt(point);
  const actor = actors.value.find(({ id }) => id === under);
  if (!actor) return undefined;
  const { id, x, y } = actor;
  return {
    subjects: [
      { kind: 'walk', id },
      { kind: 'place', id },
    ],
    shapes: [shape('dot', [[x, y]], COLOURS.accent), nameTag(point, actorName(id))],
  };
}

function objectTarget(point: Point): Target | undefined {
  const holds = ({ at, size }: ObjectFacts): boolean =>
    point.every((value, axis) => value >= at[axis]! && value < at[axis]! + size[axis]!);
  const area = ({ size }: ObjectFacts): number => size[0] * size[1];
  const [smallest] = objects.value.filter(holds).sort((a, b) => area(a) - area(b));
  if (!smallest) return undefined;
  const { id, name } = smallest;
  return {
    subjects: [
      { kind: 'objectState', id },
      { kind: 'owner', id },
    ],
    shapes: [...objectOutline(id), nameTag(point, name || `Object ${id}`)],
  };
}

/** Not the box that a click would land in, since that is never a locked one. */
function boxTarget(point: Point): Target | undefined {
  const box =
    boxes.value.findLast(({ corners }) => encloses(corners, point)) ??
    boxes.value.findLast(({ corners }) => nearestEdge(corners, point, REACH) !== undefined);
  return box && { subjects: [{ kind: 'boxFlags', id: box.id }], shapes: boxOutline(box.id) };
}

/** While the boxes are drawn, they come before the objects that lie over them. */
function targetAt(point: Point): Target | undefined {
  const areBoxesShown = enabledOverlays.value.some((name) => name.startsWith('box'));
  return (
    actorTarget(point) ?? (areBoxesShown ? boxTarget(point) : undefined) ?? objectTarget(point) ?? boxTarget(point)
  );
}

function release({ at }: Gesture): void {
  const subjects = targetAt(at)?.subjects;
  if (!subjects) return;
  if (subjects[0]?.kind === 'walk') preferredActorId.value = subjects[0].id;
  askWhy(...subjects);
}

// An actor is easier to click while it keeps still.
effect(() => {
  if (toolId.value === 'why') playback.pause();
});

export const whyTool: Tool = {
  id: 'why',
  title: 'Why?',
  Icon: MessageCircleQuestion,
  isLeading: true,
  hint: () => 'Choose an actor, an object or a box to see the script line that last set it.',
  release,
  shapes: () => (pointer.value && targetAt(pointer.value)?.shapes) ?? [],
  isAvailable: () => isPlay.value,
};
