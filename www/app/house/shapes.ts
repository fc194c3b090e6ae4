// Overlay shapes for things that are measured in tiles.

import type { Point, Shape } from '../../core/types';
import { label, shape } from '../ui/shapes';
import { type Area, type House, TILE_PIXELS } from './house';

/** A tile corner in a shape's coordinates, where whole numbers are the middles of pixels. */
const pixelOf = (x: number, y: number): Point => [x * TILE_PIXELS - 0.5, y * TILE_PIXELS - 0.5];

export const cornersOf = ([left, top, right, bottom]: Area): Point[] => [
  [left, top],
  [right, top],
  [right, bottom],
  [left, bottom],
];

export function areaOutline(area: Area, colour: string, style: Partial<Shape> = {}): Shape {
  const isLine = area[0] === area[2] || area[1] === area[3];
  const corners = cornersOf(area).map(([x, y]) => pixelOf(x, y));
  return shape('polygon', corners, colour, { width: isLine ? 4 : 2, fill: 0.2, ...style });
}

export const cornerDot = ([x, y]: Point, colour: string): Shape => shape('dot', [pixelOf(x, y)], colour);

export const centredLabel = ([left, top, right, bottom]: Area, text: string, colour: string): Shape =>
  label(pixelOf((left + right) / 2, (top + bottom) / 2), text, colour);

/** A label above the area, or below it if the area is at the top of the lot. */
export function areaCaption([left, top, right, bottom]: Area, text: string, colour: string): Shape {
  const row = top > 0 ? top - 0.4 : bottom + 0.4;
  return centredLabel([left, row, right, row], text, colour);
}

/** Half the width of a grid line, in tiles. */
const GRID_LINE = 0.015;

/** The edges of the tiles. They are thin filled areas, because a line would be drawn with a dark halo. */
export function tileGrid({ size: [width, height] }: House): Shape[] {
  const faint = (area: Area): Shape => areaOutline(area, '#000000', { width: 0, fill: 0.22 });
  const lines: Shape[] = [];
  for (let x = 1; x < width; x++) lines.push(faint([x - GRID_LINE, 0, x + GRID_LINE, height]));
  for (let y = 1; y < height; y++) lines.push(faint([0, y - GRID_LINE, width, y + GRID_LINE]));
  return lines;
}
