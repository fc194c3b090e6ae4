// The room: the player element, with the pointer and the keyboard passed on to the chosen tool.

import { computed, effect, signal } from '@preact/signals';
import type { TargetedPointerEvent, VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Point } from '../../core/types';
import type { Gesture } from '../extension';
import { layers, shapes, tool } from '../registry';
import { attempt } from '../state/notices';
import { floorKind, player, projector } from '../state/stage';
import { backdrop, ghost, overlays, pointer, selected, selectedId, speed, wholeRoom } from '../state/view';
import { INK, shape } from '../ui/shapes';
import { reveal, zoom } from './zoom';

/** In CSS pixels: how far a press may wander and still be a click, and how near a handle it must be. */
const SLOP = { mouse: 5, touch: 14 };
const ARROWS: Record<string, Point> = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const ARROW_STEP = 8;

const { screen } = projector;
const aspect = signal(screen.viewport.width / screen.viewport.height);
const isAimingByKey = signal(false);
/** Where the mouse last was. The room can scroll under it. */
let mouse: PointerEvent | undefined;
let held: { gesture: Gesture; down: PointerEvent } | undefined;

const shownLayers = computed(() =>
  layers.value.map(({ name }) => name).filter((name) => overlays.value.includes(name)),
);

const crossHair = computed(() => {
  if (!isAimingByKey.value || !pointer.value) return [];
  const [x, y] = pointer.value;
  const arm = (dx: number, dy: number): Point[] => [
    [x - dx, y - dy],
    [x + dx, y + dy],
  ];
  return [shape('line', arm(4, 0), INK.plain), shape('line', arm(0, 4), INK.plain)];
});

effect(() =>
  projector.configure({
    overlays: shownLayers.value,
    shapes: [...shapes.value, ...crossHair.value],
    whole: wholeRoom.value,
    ghost: ghost.value && floorKind.value === 'boxes',
    actor: selectedId.value,
    speed: speed.value,
    backdrop: backdrop.value,
  }),
);

function aim(at: Point | undefined): void {
  if (String(at) !== String(pointer.peek())) pointer.value = at;
}

projector.addEventListener('frame', () => {
  aspect.value = screen.viewport.width / screen.viewport.height;
  if (mouse) aim(screen.roomPoint(mouse));
});

const slopOf = ({ pointerType }: PointerEvent): number => (pointerType === 'touch' ? SLOP.touch : SLOP.mouse);

function press(event: TargetedPointerEvent<HTMLElement>): void {
  // The frame itself is under the pointer only at its scroll bars.
  if (event.button !== 0 || !event.isPrimary || event.target !== player) return;
  event.currentTarget.setPointerCapture(event.pointerId);
  const start = screen.roomPoint(event);
  const reach = (2 * slopOf(event) * screen.viewport.width) / screen.canvas.clientWidth;
  const gesture = { start, at: start, moved: false, shift: event.shiftKey, reach };
  held = { gesture, down: event };
  isAimingByKey.value = false;
  aim(start);
  attempt(() => tool.value.press?.(gesture));
}

function move(event: PointerEvent): void {
  if (!event.isPrimary) return;
  mouse = event;
  isAimingByKey.value = false;
  const at = screen.roomPoint(event);
  aim(at);
  if (!held) return;
  const { gesture, down } = held;
  gesture.moved ||= Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) > slopOf(event);
  if (!gesture.moved || String(at) === String(gesture.at)) return;
  gesture.at = at;
  attempt(() => tool.value.drag?.(gesture));
}

function release(event: PointerEvent): void {
  if (event.pointerId !== held?.down.pointerId) return;
  const { gesture } = held;
  held = undefined;
  // The browser cancels a press that turns into a pinch. A drag is finished where it got to.
  if (event.type === 'pointerup' || gesture.moved) attempt(() => tool.value.release?.(gesture));
}

function leave(): void {
  mouse = undefined;
  aim(undefined);
}

function aimByKey([dx, dy]: Point, step: number): void {
  const { left, top, width, height } = screen.viewport;
  const [x, y] = pointer.value ?? (selected.value ? [selected.value.x, selected.value.y] : [left, top]);
  const within = (value: number, first: number, size: number): number =>
    Math.max(first, Math.min(value, first + size - 1));
  mouse = undefined;
  isAimingByKey.value = true;
  aim([within(x + dx * step, left, width), within(y + dy * step, top, height)]);
}

function takesKey(event: KeyboardEvent): boolean {
  if (event.ctrlKey || event.metaKey || event.altKey) return false;
  if (tool.value.key?.(event)) return true;
  if (event.type !== 'keydown') return false;
  const [arrow, at] = [ARROWS[event.key], pointer.value];
  if (arrow) aimByKey(arrow, event.shiftKey ? 1 : ARROW_STEP);
  if (event.key !== 'Enter' || !at) return arrow !== undefined;
  const gesture = { start: at, at, moved: false, shift: event.shiftKey, reach: ARROW_STEP / 2 };
  tool.value.press?.(gesture);
  tool.value.release?.(gesture);
  return true;
}

function key(event: KeyboardEvent): void {
  if (attempt(() => takesKey(event))) event.preventDefault();
}

/** What a magnified stage keeps in view: the cross-hair, or else the selected actor while it walks. */
function subject(): Point | undefined {
  if (isAimingByKey.value) return pointer.value;
  const actor = selected.value;
  return actor?.moving && !held ? [actor.x, actor.y] : undefined;
}

export function Stage(): VNode {
  const frame = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => frame.current!.append(player), []);
  useLayoutEffect(() => {
    if (zoom.value === 1) return;
    const show = (at: Point | undefined): void => at && reveal(frame.current!, at);
    const actor = selected.peek();
    show(actor && [actor.x, actor.y]);
    return effect(() => show(subject()));
  }, [zoom.value]);
  return (
    <div
      class={zoom.value > 1 ? 'stage magnified' : 'stage'}
      style={{ '--aspect': aspect.value, '--zoom': zoom.value }}
    >
      <div
        ref={frame}
        class="stage-frame"
        role="application"
        aria-label="Stage. The arrow keys move a cross-hair, and Enter clicks there."
        tabIndex={0}
        onPointerDown={press}
        onPointerMove={move}
        onPointerUp={release}
        onPointerCancel={release}
        onPointerLeave={leave}
        onKeyDown={key}
        onKeyUp={key}
        onBlur={() => isAimingByKey.value && leave()}
      />
    </div>
  );
}
