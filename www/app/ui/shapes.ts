// Overlay shapes that the app makes, besides those from the wasm.

import type { Point, Shape } from '../../core/types';

export const COLOURS = {
  plain: '#ffffff',
  accent: '#ffc857',
  good: '#7ee0a3',
  bad: '#ff7a85',
  other: '#6cc7ff',
} as const;

export function shape(kind: Shape['kind'], points: Point[], colour: string, style: Partial<Shape> = {}): Shape {
  const isDot = kind === 'dot';
  return { kind, points, colour, fill: isDot ? 1 : 0, width: isDot ? 7 : 1.5, dashed: false, ...style };
}

export const label = (at: Point, text: string, colour: string): Shape => shape('label', [at], colour, { text });

/** The corners of the rectangle between two opposite corners. */
export const rectangle = ([left, top]: Point, [right, bottom]: Point): Point[] => [
  [left, top],
  [right, top],
  [right, bottom],
  [left, bottom],
];
