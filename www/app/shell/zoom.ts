// Magnifying the stage, which then scrolls inside its frame.

import { effect, signal } from '@preact/signals';
import type { Point } from '../../core/types';
import { roomId } from '../state/inspect';
import { floorKind, projector } from '../state/stage';

const MAX_ZOOM = 4;
/** In CSS pixels: how near an edge a point may be and still count as in view. */
const MARGIN = 24;

export const zoom = signal(1);

export function nextZoom(): void {
  zoom.value = zoom.value < MAX_ZOOM ? zoom.value * 2 : 1;
}

effect(() => {
  void [roomId.value, floorKind.value];
  zoom.value = 1;
});

/** Scrolls a room point to the middle of `frame`, unless it is in view already. */
export function reveal(frame: HTMLElement, [x, y]: Point): void {
  const { left, top, width, height } = projector.screen.viewport;
  const scrolled = (share: number, whole: number, shown: number, start: number): number => {
    const at = share * whole;
    return at > start + MARGIN && at < start + shown - MARGIN ? start : at - shown / 2;
  };
  frame.scrollTo(
    scrolled((x - left) / width, frame.scrollWidth, frame.clientWidth, frame.scrollLeft),
    scrolled((y - top) / height, frame.scrollHeight, frame.clientHeight, frame.scrollTop),
  );
}
