// Marks on the stage, for things that are measured in tiles.

import type { Point, Shape } from '../../core/types';
import { label, shape } from '../ui/shapes';
import { type Area, type House, TILE } from './house';

/** A shape's point names the middle of a pixel, and a tile's corner lies between pixels. */
const pixelOf = (x: number, y: number): Point => [x * TILE - 0.5, y * TILE - 0.5];

export const cornersOf = ([left, top, right, bottom]: Area): Point[] => [
  [left, top],
  [right, top],
  [right, bottom],
  [left, bottom],
];

export function outline(area: Area, colour: string, style: Partial<Shape> = {}): Shape {
  const isLine = area[0] === area[2] || area[1] === area[3];
  const corners = cornersOf(area).map(([x, y]) => pixelOf(x, y));
  return shape('polygon', corners, colour, { width: isLine ? 4 : 2, fill: 0.2, ...style });
}

export const cornerDot = ([x, y]: Point, colour: string): Shape => shape('dot', [pixelOf(x, y)], colour);

export const middleLabel = ([left, top, right, bottom]: Area, text: string, colour: string): Shape =>
  label(pixelOf((left + right) / 2, (top + bottom) / 2), text, colour);

/** Above the area, or below it at the top of the lot. */
export function caption([left, top, right, bottom]: Area, text: string, colour: string): Shape {
  const row = top > 0 ? top - 0.4 : bottom + 0.4;
  return middleLabel([left, row, right, row], text, colour);
}

/** The edges of the tiles, as thin fills, which have no halo. */
export function grid({ size: [width, height] }: House): Shape[] {
  const HAIR = 0.015;
  const faint = (area: Area): Shape => outline(area, '#000000', { width: 0, fill: 0.22 });
  return [
    ...Array.from({ length: width - 1 }, (_, x) => faint([x + 1 - HAIR, 0, x + 1 + HAIR, height])),
    ...Array.from({ length: height - 1 }, (_, y) => faint([0, y + 1 - HAIR, width, y + 1 + HAIR])),
  ];
}
