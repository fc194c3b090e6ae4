// Paints overlay shapes at the screen's own resolution, so that they are sharp at any zoom.

import type { Point, Shape, Viewport } from '../core/types';

/** A dark edge keeps a line readable on any art. */
const HALO = 'rgb(8 10 18 / 55%)';
const HALO_WIDTH = 2;
const LABEL_FONT = '600 11px system-ui, sans-serif';
const LABEL_HEIGHT = 15;
const DASHES = [5, 4];

/** `zoom` is CSS pixels for each room pixel, and the context is already scaled to CSS pixels. */
export function paintShapes(context: CanvasRenderingContext2D, shapes: Shape[], view: Viewport, zoom: number): void {
  // A point names a pixel, so it is drawn at that pixel's centre.
  const onScreen = ([x, y]: Point): Point => [(x + 0.5 - view.left) * zoom, (y + 0.5 - view.top) * zoom];
  context.lineJoin = 'round';
  context.lineCap = 'round';
  context.font = LABEL_FONT;
  context.textAlign = 'center';
  context.textBaseline = 'middle';
  for (const shape of shapes) {
    if (shape.kind === 'pixels') paintPixels(context, shape, shape.points.map(onScreen), zoom);
    else if (shape.kind !== 'label') paintFigure(context, shape, shape.points.map(onScreen));
  }
  for (const shape of shapes) {
    if (shape.kind === 'label' && shape.points[0]) paintLabel(context, shape, onScreen(shape.points[0]));
  }
}

/** Paints one path for all the rectangles, so that no seam shows between them. */
function paintPixels(context: CanvasRenderingContext2D, shape: Shape, corners: Point[], zoom: number): void {
  context.beginPath();
  for (let index = 1; index < corners.length; index += 2) {
    const [left, top] = corners[index - 1]!;
    const [right, bottom] = corners[index]!;
    context.rect(left - zoom / 2, top - zoom / 2, right - left + zoom, bottom - top + zoom);
  }
  fill(context, shape);
}

function fill(context: CanvasRenderingContext2D, shape: Shape): void {
  context.globalAlpha = shape.fill;
  context.fillStyle = shape.colour;
  context.fill();
  context.globalAlpha = 1;
}

function paintFigure(context: CanvasRenderingContext2D, shape: Shape, points: Point[]): void {
  const isDot = shape.kind === 'dot';
  context.beginPath();
  for (const [x, y] of points) {
    if (isDot) {
      context.moveTo(x + shape.width / 2, y);
      context.arc(x, y, shape.width / 2, 0, 2 * Math.PI);
    } else {
      context.lineTo(x, y);
    }
  }
  if (shape.kind === 'polygon') context.closePath();
  context.setLineDash(shape.dashed ? DASHES : []);
  if (shape.width > 0) stroke(context, HALO, (isDot ? 0 : shape.width) + HALO_WIDTH);
  if (shape.kind !== 'line') fill(context, shape);
  if (shape.width > 0 && !isDot) stroke(context, shape.colour, shape.width);
}

function stroke(context: CanvasRenderingContext2D, colour: string, width: number): void {
  context.strokeStyle = colour;
  context.lineWidth = width;
  context.stroke();
}

function paintLabel(context: CanvasRenderingContext2D, { text = '', colour }: Shape, [x, y]: Point): void {
  const width = Math.max(LABEL_HEIGHT, context.measureText(text).width + 8);
  context.beginPath();
  context.roundRect(x - width / 2, y - LABEL_HEIGHT / 2, width, LABEL_HEIGHT, 4);
  context.fillStyle = 'rgb(8 10 18 / 80%)';
  context.fill();
  context.fillStyle = colour;
  context.fillText(text, x, y + 0.5);
}
