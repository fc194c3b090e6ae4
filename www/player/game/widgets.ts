// The pieces that a game's banners and dialogs are made of.

import { createElement } from '../dom';

export function textElement<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  text: string,
  attributes: Record<string, string> = {},
): HTMLElementTagNameMap[Tag] {
  return createElement(tag, attributes, new Text(text));
}

export function textButton(label: string, run: () => void, attributes: Record<string, string> = {}): HTMLButtonElement {
  const button = textElement('button', label, { type: 'button', ...attributes });
  button.onclick = run;
  return button;
}

export const row = (...children: Node[]): HTMLElement => createElement('div', { class: 'row' }, ...children);

/** Keeps what is done in `element` from the page, which sees only the player and would take it for its own. */
export function keepEventsInside(element: HTMLElement): void {
  for (const type of ['keydown', 'keyup', 'paste', 'pointerdown', 'input']) {
    element.addEventListener(type, (event) => {
      const isShortcut = event instanceof KeyboardEvent && (event.ctrlKey || event.metaKey);
      if (!isShortcut || element instanceof HTMLDialogElement) event.stopPropagation();
    });
  }
}

/** Shows a modal dialog, which is removed once it is closed. */
export function showDialog(root: ShadowRoot, title: string, ...contents: Node[]): HTMLDialogElement {
  const dialog = createElement('dialog', { part: 'dialog', 'aria-label': title });
  const heading = row(
    textElement('h2', title),
    textButton('Close', () => dialog.close()),
  );
  dialog.append(createElement('div', { class: 'sheet' }, heading, ...contents));
  dialog.onclose = () => dialog.remove();
  // The sheet fills the dialog, so this is a press on the backdrop.
  dialog.onpointerdown = (event) => event.target === dialog && dialog.close();
  keepEventsInside(dialog);
  root.append(dialog);
  dialog.showModal();
  return dialog;
}
