// What is in a player's shadow root: the picture, the controls, and its messages.

import { createControls } from './controls';
import { createElement, setMessage } from './dom';
import { optional } from './internal';
import css from './player.css?inline';
import type { Playback } from './playback';

const PICTURE_LABEL = 'A room with actors walking in it';
export const CLICK_TO_WALK_LABEL = `${PICTURE_LABEL}. Click to walk, or aim with the arrow keys and press Enter`;

/** The style sheet for each document. It is adopted, because a strict Content-Security-Policy forbids a style element. */
const sheets = new WeakMap<Document, CSSStyleSheet>();

export class ShadowUi {
  readonly #status = createElement('p', { class: 'status', role: 'status', hidden: '' });
  readonly #error = createElement('p', { class: 'error', part: 'error', role: 'alert', tabindex: '0', hidden: '' });
  readonly #warning = createElement('p', { class: 'warning', role: 'status', tabindex: '0', hidden: '' });
  readonly #note = createElement('p', { class: 'note', part: 'note', tabindex: '0', hidden: '' });
  readonly #root: ShadowRoot;
  readonly #controls: HTMLElement;
  readonly #canvas: HTMLCanvasElement;

  constructor(root: ShadowRoot, playback: Playback) {
    this.#root = root;
    this.#canvas = playback.display.canvas;
    this.#controls = createControls(playback);
    playback.display.element.append(this.#status, this.#error);
    root.append(playback.display.element, this.#controls, this.#warning, this.#note);
    // Once a frame can be drawn again, the error no longer holds.
    playback.addEventListener('frame', () => {
      if (!this.#error.hidden) setMessage(this.#error);
    });
    this.configure(false);
  }

  /** Call on each connection: a sheet belongs to one document, so an element that moves to another loses it. */
  adoptStyles(): void {
    const { ownerDocument } = this.#root;
    if (!ownerDocument.defaultView) return;
    let sheet = sheets.get(ownerDocument);
    if (!sheet) {
      sheet = new ownerDocument.defaultView.CSSStyleSheet();
      sheet.replaceSync(css + (optional.GamePlayer?.css ?? ''));
      sheets.set(ownerDocument, sheet);
    }
    if (!this.#root.adoptedStyleSheets.includes(sheet)) this.#root.adoptedStyleSheets = [sheet];
  }

  /** A picture that takes input has a label that says how. */
  configure(hasControls: boolean, inputLabel?: string): void {
    const isClickable = inputLabel !== undefined;
    this.#controls.hidden = !hasControls;
    this.#canvas.setAttribute('role', isClickable ? 'application' : 'img');
    this.#canvas.setAttribute('aria-label', inputLabel ?? PICTURE_LABEL);
    if (isClickable) this.#canvas.tabIndex = 0;
    else this.#canvas.removeAttribute('tabindex');
  }

  showStatus(text: string): void {
    this.showLoaded();
    setMessage(this.#status, text);
    this.#controls.inert = true;
  }

  showError(message: string): void {
    setMessage(this.#status);
    setMessage(this.#error, message);
  }

  showLoaded(note?: string, differences: string[] = []): void {
    setMessage(this.#status);
    setMessage(this.#error);
    setMessage(this.#note, note);
    setMessage(this.#warning, differences.join(' '));
    this.#controls.inert = false;
  }
}
