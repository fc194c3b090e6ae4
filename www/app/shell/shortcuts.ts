// Keys that work anywhere on the page, and pasting a link.

import { openLink } from '../opening/open';
import { redo, undo } from '../state/history';
import { stepTick } from '../state/recording';
import { togglePlay } from '../state/stage';

/** Where keys and pasting belong to the element that has the focus. */
const TYPING = 'textarea, select, input:not([type=range], [type=checkbox]), dialog';

/** What Space presses, for someone who goes from control to control by keyboard. */
const PRESSABLE = 'button, summary, [type=checkbox]';

/** The control that has the focus only because it was clicked. Space does not belong to it. */
let clicked: EventTarget | null = null;

const isIn = ({ target }: Event, selector: string): boolean => target instanceof Element && !!target.closest(selector);

function actionFor(event: KeyboardEvent): (() => void) | undefined {
  const key = event.key.toLowerCase();
  if (event.ctrlKey || event.metaKey) return { z: event.shiftKey ? redo : undo, y: redo }[key];
  if (key === ' ') return isIn(event, PRESSABLE) && event.target !== clicked ? undefined : togglePlay;
  return { ',': () => stepTick(-1), '.': () => stepTick(1) }[key];
}

function watchForClickedControls(): void {
  let isPointerInUse = false;
  addEventListener('pointerdown', () => (isPointerInUse = true), { capture: true });
  addEventListener('keydown', () => (isPointerInUse = false), { capture: true });
  addEventListener('focusin', () => (clicked = null));
  addEventListener('click', () => (clicked = isPointerInUse ? document.activeElement : null), { capture: true });
  // Firefox presses a control when Space comes up, whatever was done about its going down.
  addEventListener('keyup', (event) => {
    if (event.key === ' ' && event.target === clicked && !isIn(event, TYPING)) event.preventDefault();
  });
}

export function listenForShortcuts(): void {
  watchForClickedControls();
  addEventListener('keydown', (event) => {
    if (event.defaultPrevented || event.altKey || isIn(event, TYPING)) return;
    const action = actionFor(event);
    if (!action) return;
    event.preventDefault();
    action();
  });
  addEventListener('paste', (event) => {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    const isJsonOrLink = /^\s*\{|#/.test(text);
    if (isJsonOrLink && !isIn(event, TYPING)) openLink(text);
  });
}
