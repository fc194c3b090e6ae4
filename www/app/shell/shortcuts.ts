// Keys that work anywhere on the page, and pasting a link.

import { openLink } from '../opening/open';
import { redo, undo } from '../state/history';
import { stepTick } from '../state/recording';
import { togglePlay } from '../state/stage';

/** Where keys and pasting belong to the element that has the focus. */
const TYPING = 'textarea, select, input:not([type=range], [type=checkbox]), dialog';

const isIn = ({ target }: Event, selector: string): boolean => target instanceof Element && !!target.closest(selector);

function actionFor(event: KeyboardEvent): (() => void) | undefined {
  const key = event.key.toLowerCase();
  if (event.ctrlKey || event.metaKey) return { z: event.shiftKey ? redo : undo, y: redo }[key];
  if (key === ' ') return isIn(event, 'button, summary, [type=checkbox]') ? undefined : togglePlay;
  return { ',': () => stepTick(-1), '.': () => stepTick(1) }[key];
}

export function listenForShortcuts(): void {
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
