// The game's cursor. It lies over the picture, so that it keeps up with the pointer between ticks.

import { cursorPicture, type CursorStatus } from '../../core/play';
import type { Session } from '../../core/session';
import type { Point, Viewport } from '../../core/types';
import { createElement } from '../dom';
import { builtInCursor, type CursorImage } from './cursorShapes';

const percent = (part: number, whole: number): string => `${(100 * part) / whole}%`;

export class Cursor {
  readonly #canvas = createElement('canvas', { hidden: '' });
  readonly element = createElement('div', { class: 'cursor', 'aria-hidden': 'true' }, this.#canvas);
  #image: CursorImage | undefined;

  setImage(session: Session, cursor: CursorStatus | undefined): void {
    this.#canvas.hidden = !cursor;
    if (!cursor) return;
    const { width, hotspot, shape } = cursor;
    const image = width ? { pixels: cursorPicture(session, width), hotspot } : builtInCursor(shape);
    if (image === this.#image) return;
    this.#image = image;
    Object.assign(this.#canvas, { width: image.pixels.width, height: image.pixels.height });
    this.#canvas.getContext('2d')!.putImageData(image.pixels, 0, 0);
  }

  /** Puts the hotspot on a room pixel. */
  moveTo([x, y]: Point, view: Viewport): void {
    if (!this.#image) return;
    const { pixels, hotspot } = this.#image;
    Object.assign(this.#canvas.style, {
      left: percent(x - hotspot[0] - view.left, view.width),
      top: percent(y - hotspot[1] - view.top, view.height),
      width: percent(pixels.width, view.width),
      height: percent(pixels.height, view.height),
    });
  }
}
