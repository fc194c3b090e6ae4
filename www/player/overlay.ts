// Paints overlay shapes at the screen's own resolution, so that they are sharp at any zoom.

import type { Point, Shape, Viewport } from '../core/types';

/** A dark edge keeps a line readable on any art. */
const HALO = 'rgb(8 10 18 / 55%)';
const HALO_WIDTH = 2;
/** Labels are smaller on a picture that is hardly enlarged, where they would hide what they name. */
const LABEL_SIZE = { usual: 11, small: 9 };
const SMALL_ZOOM = 1.5;
/** Between a label's text and its edge. */
const LABEL_PADDING = { x: 4, y: 2 };
const DASHES = [5, 4];

/** `zoom` is CSS pixels for each room pixel, and the context is already scaled to CSS pixels. */
export function paintShapes(context: CanvasRenderingContext2D, shapes: Shape[], view: Viewport, zoom: number): void {
  // A point names a pixel, so it is drawn at that pixel's centre.
  const onScreen = ([x, y]: Point): Point => [(x + 0.5 - view.left) * zoom, (y + 0.5 - view.top) * zoom];
  context.lineJoin = 'round';
  context.lineCap = 'round';
  for (const shape of shapes) {
    if (shape.kind === 'pixels') paintPixels(context, shape, shape.points.map(onScreen), zoom);
    else if (shape.kind !== 'label') paintFigure(context, shape, shape.points.map(onScreen));
  }
  const isNearView = ([x, y]: Point): boolean =>
    Math.abs(x - view.left - view.width / 2) < view.width && Math.abs(y - view.top - view.height / 2) < view.height;
  const labels = shapes.filter(({ kind, points }) => kind === 'label' && points[0] && isNearView(points[0]));
  paintLabels(context, labels, onScreen, zoom < SMALL_ZOOM ? LABEL_SIZE.small : LABEL_SIZE.usual);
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

/** A label as it is painted, by its centre. */
interface LabelBox {
  x: number;
  y: number;
  width: number;
  height: number;
  text: string;
  colour: string;
}

/** Whether the box `over` would cover some of the text in `under`. */
const coversText = (over: LabelBox, under: LabelBox): boolean =>
  Math.abs(over.x - under.x) < (over.width + under.width) / 2 - LABEL_PADDING.x &&
  Math.abs(over.y - under.y) < (over.height + under.height) / 2 - LABEL_PADDING.y;

/** A label is left out if a later one of its colour would cover part of it, since the two would read as one. */
function paintLabels(
  context: CanvasRenderingContext2D,
  labels: Shape[],
  onScreen: (point: Point) => Point,
  size: number,
): void {
  context.font = `600 ${size}px system-ui, sans-serif`;
  context.textAlign = 'center';
  context.textBaseline = 'middle';
  const height = size + 2 * LABEL_PADDING.y;
  const kept: LabelBox[] = [];
  for (const { text = '', colour, points } of labels.toReversed()) {
    const [x, y] = onScreen(points[0]!);
    const width = Math.max(height, context.measureText(text).width + 2 * LABEL_PADDING.x);
    const box = { x, y, width, height, text, colour };
    if (!kept.some((later) => later.colour === colour && coversText(later, box))) kept.push(box);
  }
  for (const box of kept.reverse()) paintLabel(context, box);
}

function paintLabel(context: CanvasRenderingContext2D, { x, y, width, height, text, colour }: LabelBox): void {
  context.beginPath();
  context.roundRect(x - width / 2, y - height / 2, width, height, 4);
  context.fillStyle = 'rgb(8 10 18 / 80%)';
  context.fill();
  context.fillStyle = colour;
  context.fillText(text, x, y + 0.5);
}
