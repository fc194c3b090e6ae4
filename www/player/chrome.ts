// What is in a player's shadow root: the picture, the controls, and anything that it has to say.

import { createControls } from './controls';
import { create, say } from './dom';
import css from './player.css?inline';
import type { Projector } from './projector';

const PICTURE_LABEL = 'A room with actors walking in it';
const STEERING_LABEL = `${PICTURE_LABEL}. Click to walk, or aim with the arrow keys and press Enter`;

/** Adopted, because a strict Content-Security-Policy forbids a style element. */
const sheets = new WeakMap<Document, CSSStyleSheet>();

export class Chrome {
  readonly #status = create('p', { class: 'status', role: 'status', hidden: '' });
  readonly #error = create('p', { class: 'error', part: 'error', role: 'alert', tabindex: '0', hidden: '' });
  readonly #warning = create('p', { class: 'warning', role: 'status', tabindex: '0', hidden: '' });
  readonly #note = create('p', { class: 'note', part: 'note', tabindex: '0', hidden: '' });
  readonly #root: ShadowRoot;
  readonly #controls: HTMLElement;
  readonly #canvas: HTMLCanvasElement;

  constructor(root: ShadowRoot, projector: Projector) {
    this.#root = root;
    this.#canvas = projector.screen.canvas;
    this.#controls = createControls(projector);
    projector.screen.element.append(this.#status, this.#error);
    root.append(projector.screen.element, this.#controls, this.#warning, this.#note);
    // A picture that could be drawn is proof that what failed has been put right.
    projector.addEventListener('frame', () => this.#error.hidden || say(this.#error));
    this.arrange(false, false);
  }

  /** A sheet belongs to the document that made it, and an element that moves to another document loses it. */
  dress(): void {
    const { ownerDocument } = this.#root;
    if (!ownerDocument.defaultView) return;
    let sheet = sheets.get(ownerDocument);
    if (!sheet) {
      sheet = new ownerDocument.defaultView.CSSStyleSheet();
      sheet.replaceSync(css);
      sheets.set(ownerDocument, sheet);
    }
    if (!this.#root.adoptedStyleSheets.includes(sheet)) this.#root.adoptedStyleSheets = [sheet];
  }

  arrange(hasControls: boolean, isSteered: boolean): void {
    this.#controls.hidden = !hasControls;
    this.#canvas.setAttribute('role', isSteered ? 'application' : 'img');
    this.#canvas.setAttribute('aria-label', isSteered ? STEERING_LABEL : PICTURE_LABEL);
    if (isSteered) this.#canvas.tabIndex = 0;
    else this.#canvas.removeAttribute('tabindex');
  }

  showStatus(text: string): void {
    this.showLoaded();
    say(this.#status, text);
    this.#controls.inert = true;
  }

  showError(message: string): void {
    say(this.#status);
    say(this.#error, message);
  }

  showLoaded(note?: string, differences: string[] = []): void {
    say(this.#status);
    say(this.#error);
    say(this.#note, note);
    say(this.#warning, differences.join(' '));
    this.#controls.inert = false;
  }
}
