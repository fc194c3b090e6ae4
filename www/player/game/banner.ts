// A message over the game's screen, with the things that can be done about it.

import { createElement } from '../dom';
import { keepEventsInside, row, textButton, textElement } from './widgets';

export interface BannerContent {
  /** A `halt` or a `warning` is an alert. A `warning` or an `aside` keeps out of the way of a game that goes on. */
  kind: 'message' | 'halt' | 'warning' | 'aside';
  title?: string;
  text?: string;
  /** The first is the one that stands out. */
  buttons: [label: string, run: () => void][];
}

export class Banner {
  readonly element = createElement('div', { class: 'banner', part: 'banner', hidden: '' });
  #content: BannerContent | undefined;

  constructor() {
    keepEventsInside(this.element);
  }

  get content(): BannerContent | undefined {
    return this.#content;
  }

  show(content: BannerContent): void {
    const { kind, title, text, buttons } = content;
    this.#content = content;
    this.element.className = `banner ${kind}`;
    this.element.setAttribute('role', kind === 'halt' || kind === 'warning' ? 'alert' : 'status');
    this.element.replaceChildren(
      ...(title ? [textElement('strong', title)] : []),
      ...(text ? [textElement('p', text)] : []),
      row(...buttons.map(([label, run], index) => textButton(label, run, index === 0 ? { class: 'primary' } : {}))),
    );
    this.element.hidden = false;
  }

  /** Given `content`, this does nothing if something else shows by now. */
  hide(content = this.#content): void {
    if (content !== this.#content) return;
    this.#content = undefined;
    this.element.hidden = true;
  }
}
