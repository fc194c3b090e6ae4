// Magnifying the stage, which then scrolls inside its frame.

import { effect, signal } from '@preact/signals';
import type { Point } from '../../core/types';
import { roomId } from '../state/inspect';
import { floorKind, playback } from '../state/stage';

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
  const { left, top, width, height } = playback.display.viewport;
  const scrolled = (fraction: number, total: number, visible: number, start: number): number => {
    const at = fraction * total;
    const isInView = at > start + MARGIN && at < start + visible - MARGIN;
    return isInView ? start : at - visible / 2;
  };
  frame.scrollTo(
    scrolled((x - left) / width, frame.scrollWidth, frame.clientWidth, frame.scrollLeft),
    scrolled((y - top) / height, frame.scrollHeight, frame.clientHeight, frame.scrollTop),
  );
}
