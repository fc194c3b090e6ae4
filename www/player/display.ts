// The canvas of a player: a frame enlarged without blur, with overlays on top.

import { clamp } from '../core/numbers';
import { type Session, VIEW_HEIGHT, VIEW_WIDTH } from '../core/session';
import type { DrawOptions, Point, Shape, Viewport } from '../core/types';
import { createElement, readableCanvas } from './dom';
import { paintShapes } from './overlay';

/** Phones refuse a canvas with many more pixels than this. */
const MAX_PIXELS = 16_000_000;

export class Display {
  readonly canvas = document.createElement('canvas');
  readonly element = createElement('div', { class: 'screen' }, this.canvas);
  viewport: Viewport = { left: 0, top: 0, width: VIEW_WIDTH, height: VIEW_HEIGHT };
  /** Rows of a frame past this many are left out. */
  maxRows = Infinity;
  /** The height of a pixel whose width is 1. */
  pixelHeight = 1;
  /** Changes each frame before it is enlarged. */
  filter: ((frame: CanvasRenderingContext2D) => void) | undefined;
  readonly #context = this.canvas.getContext('2d')!;
  /** The frame at one pixel for each room pixel. */
  readonly #frame = readableCanvas(VIEW_WIDTH, VIEW_HEIGHT);
  #cssWidth = 0;
  #deviceWidth = 0;

  /** The picture's width over its height. */
  get aspect(): number {
    return this.viewport.width / (this.viewport.height * this.pixelHeight);
  }

  /** Call with each entry of a ResizeObserver on `canvas`. */
  onResize(entry: ResizeObserverEntry): void {
    this.#cssWidth = entry.contentRect.width;
    this.#deviceWidth = Math.round(this.#cssWidth * devicePixelRatio);
  }

  /** `backdrop` is a picture of the room, shown instead of the frame's floor. */
  show(session: Session, options: DrawOptions, extraShapes: Shape[], backdrop?: ImageBitmap): void {
    const view = session.draw(this.#frame, options);
    view.height = Math.min(view.height, this.maxRows);
    const shapes = [...session.shapes(options), ...extraShapes];
    this.viewport = view;
    this.filter?.(this.#frame);
    const maxWidth = Math.floor(Math.sqrt(MAX_PIXELS * this.aspect));
    const width = Math.min(this.#deviceWidth || view.width, maxWidth);
    const height = Math.max(1, Math.round((width * view.height * this.pixelHeight) / view.width));
    const { canvas } = this;
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    this.element.style.setProperty('--aspect', `${this.aspect}`);

    const context = this.#context;
    context.resetTransform();
    context.imageSmoothingEnabled = width < view.width;
    context.drawImage(this.#frame.canvas, 0, 0, view.width, view.height, 0, 0, width, height);
    if (backdrop) {
      context.drawImage(backdrop, view.left, view.top, view.width, view.height, 0, 0, width, height);
      session.handle.use((raw) => raw.drawActors(this.#frame));
      context.drawImage(this.#frame.canvas, 0, 0, view.width, view.height, 0, 0, width, height);
    }
    const cssWidth = this.#cssWidth || width;
    context.scale(width / cssWidth, (width / cssWidth) * this.pixelHeight);
    paintShapes(context, shapes, view, cssWidth / view.width);
  }

  clear(): void {
    this.#context.resetTransform();
    this.#context.clearRect(0, 0, this.canvas.width, this.canvas.height);
  }

  /** The room pixel under a pointer, clamped to the picture. */
  roomPoint({ clientX, clientY }: { clientX: number; clientY: number }): Point {
    const box = this.canvas.getBoundingClientRect();
    const { left, top, width, height } = this.viewport;
    const x = left + Math.floor(((clientX - box.left) / box.width) * width);
    const y = top + Math.floor(((clientY - box.top) / box.height) * height);
    return this.clampToView([x, y]);
  }

  clampToView([x, y]: Point): Point {
    const { left, top, width, height } = this.viewport;
    return [clamp(x, left, left + width - 1), clamp(y, top, top + height - 1)];
  }
}
