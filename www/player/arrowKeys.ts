// Moving a cross-hair with the arrow keys.

import type { Point } from '../core/types';

/** In room pixels. */
export const ARROW_STEP = 8;

export const ARROW_DIRECTIONS: Record<string, Point> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
