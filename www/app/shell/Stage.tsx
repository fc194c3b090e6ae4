// The room: the player element, with the pointer and the keyboard passed on to the active tool.

import { computed, effect, signal } from '@preact/signals';
import type { TargetedPointerEvent, VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { sameCoordinates } from '../../core/numbers';
import type { Point } from '../../core/types';
import { ARROW_DIRECTIONS, ARROW_STEP } from '../../player/arrowKeys';
import type { Gesture } from '../extension';
import { isGameTakingInput } from '../playing/state';
import { overlayLayers, pluginShapes, activeTool } from '../registry';
import { room } from '../state/inspect';
import { tryOrReport } from '../state/notices';
import { floorKind, isPlay, player, playback } from '../state/stage';
import {
  backdrop,
  ghost,
  enabledOverlays,
  pointer,
  selectedActor,
  selectedActorId,
  playbackSpeed,
  wholeRoom,
} from '../state/view';
import { COLOURS, shape } from '../ui/shapes';
import { reveal, zoom } from './zoom';

/** In CSS pixels: how far a press may move and still be a click. A handle can be hit from twice as far. */
const SLOP = { mouse: 5, touch: 14 };

const { display } = playback;
const aspect = signal(display.aspect);
const isCrossHairShown = signal(false);
/** Where the mouse last was. The room can scroll under it. */
let lastMouseEvent: PointerEvent | undefined;
/** The press that is under way. */
let pressed: { gesture: Gesture; down: PointerEvent } | undefined;

const activeOverlays = computed(() =>
  overlayLayers.value.map(({ name }) => name).filter((name) => enabledOverlays.value.includes(name)),
);

const crossHair = computed(() => {
  if (!isCrossHairShown.value || !pointer.value) return [];
  const [x, y] = pointer.value;
  const arm = (dx: number, dy: number): Point[] => [
    [x - dx, y - dy],
    [x + dx, y + dy],
  ];
  return [shape('line', arm(4, 0), COLOURS.plain), shape('line', arm(0, 4), COLOURS.plain)];
});

effect(() =>
  playback.configure({
    overlays: activeOverlays.value,
    shapes: [...pluginShapes.value, ...crossHair.value],
    whole: wholeRoom.value,
    ghost: ghost.value && floorKind.value === 'boxes',
    actor: selectedActorId.value,
    speed: playbackSpeed.value,
    backdrop: backdrop.value,
  }),
);

// Below a low room is the space for the game's verbs, which is black unless its scripts are running.
effect(() => {
  const info = room.value;
  display.maxRows = info?.id !== undefined && !isPlay.value && floorKind.value !== 'house' ? info.size[1] : Infinity;
  playback.redraw();
});

function setPointer(at: Point | undefined): void {
  if (!sameCoordinates(at, pointer.peek())) pointer.value = at;
}

playback.addEventListener('frame', () => {
  aspect.value = display.aspect;
  if (lastMouseEvent) setPointer(display.roomPoint(lastMouseEvent));
});

const slopOf = ({ pointerType }: PointerEvent): number => (pointerType === 'touch' ? SLOP.touch : SLOP.mouse);

function press(event: TargetedPointerEvent<HTMLElement>): void {
  // The frame itself is under the pointer only at its scroll bars.
  if (event.button !== 0 || !event.isPrimary || event.target !== player) return;
  event.currentTarget.setPointerCapture(event.pointerId);
  const start = display.roomPoint(event);
  const hitRadius = (2 * slopOf(event) * display.viewport.width) / display.canvas.clientWidth;
  const gesture = { start, at: start, isDrag: false, shift: event.shiftKey, hitRadius };
  pressed = { gesture, down: event };
  isCrossHairShown.value = false;
  setPointer(start);
  tryOrReport(() => activeTool.value.press?.(gesture));
}

function move(event: PointerEvent): void {
  if (!event.isPrimary) return;
  lastMouseEvent = event;
  isCrossHairShown.value = false;
  const at = display.roomPoint(event);
  setPointer(at);
  if (!pressed) return;
  const { gesture, down } = pressed;
  gesture.isDrag ||= Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) > slopOf(event);
  if (!gesture.isDrag || sameCoordinates(at, gesture.at)) return;
  gesture.at = at;
  tryOrReport(() => activeTool.value.drag?.(gesture));
}

function release(event: PointerEvent): void {
  if (event.pointerId !== pressed?.down.pointerId) return;
  const { gesture } = pressed;
  pressed = undefined;
  // The browser cancels a press that turns into a pinch. A drag is finished where it got to.
  if (event.type === 'pointerup' || gesture.isDrag) tryOrReport(() => activeTool.value.release?.(gesture));
}

function leave(): void {
  lastMouseEvent = undefined;
  setPointer(undefined);
}

function moveCrossHair([dx, dy]: Point, step: number): void {
  const { left, top } = display.viewport;
  const actor = selectedActor.value;
  const [x, y] = pointer.value ?? (actor ? [actor.x, actor.y] : [left, top]);
  lastMouseEvent = undefined;
  isCrossHairShown.value = true;
  setPointer(display.clampToView([x + dx * step, y + dy * step]));
}

/** Returns whether the key was used. */
function handleKey(event: KeyboardEvent): boolean {
  if (event.ctrlKey || event.metaKey || event.altKey) return false;
  if (activeTool.value.key?.(event)) return true;
  if (event.type !== 'keydown') return false;
  const direction = ARROW_DIRECTIONS[event.key];
  if (direction) {
    moveCrossHair(direction, event.shiftKey ? 1 : ARROW_STEP);
    return true;
  }
  const at = pointer.value;
  if (event.key !== 'Enter' || !at) return false;
  const gesture = { start: at, at, isDrag: false, shift: event.shiftKey, hitRadius: ARROW_STEP / 2 };
  activeTool.value.press?.(gesture);
  activeTool.value.release?.(gesture);
  return true;
}

function key(event: KeyboardEvent): void {
  if (tryOrReport(() => handleKey(event))) event.preventDefault();
}

/** What a magnified stage keeps in view: the cross-hair, or else the selected actor while it walks. */
function pointToKeepInView(): Point | undefined {
  if (isCrossHairShown.value) return pointer.value;
  const actor = selectedActor.value;
  return actor?.moving && !pressed ? [actor.x, actor.y] : undefined;
}

export function Stage(): VNode {
  const frame = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => frame.current!.append(player), []);
  useLayoutEffect(() => {
    if (zoom.value === 1) return;
    const show = (at: Point | undefined): void => at && reveal(frame.current!, at);
    const actor = selectedActor.peek();
    show(actor && [actor.x, actor.y]);
    return effect(() => show(pointToKeepInView()));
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
        tabIndex={isGameTakingInput.value ? -1 : 0}
        onPointerDown={press}
        onPointerMove={move}
        onPointerUp={release}
        onPointerCancel={release}
        onPointerLeave={leave}
        onKeyDown={key}
        onKeyUp={key}
        onBlur={() => isCrossHairShown.value && leave()}
      />
    </div>
  );
}
