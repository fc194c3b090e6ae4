// Scrolls what the user has chosen into view.

import type { RefObject } from 'preact';
import { useEffect, useRef } from 'preact/hooks';

/** Scrolls only the lists that `selectors` name. `scrollIntoView` would move the page as well. */
export function scrollInto(item: Element, ...selectors: string[]): void {
  for (const selector of selectors) {
    const list = item.closest(selector)!;
    const inner = item.getBoundingClientRect();
    const outer = list.getBoundingClientRect();
    if (inner.left < outer.left || inner.right > outer.right) {
      list.scrollLeft += inner.left - outer.left - (outer.width - inner.width) / 2;
    }
    if (inner.top < outer.top || inner.bottom > outer.bottom) {
      list.scrollTop += inner.top - outer.top - (outer.height - inner.height) / 2;
    }
  }
}

/**
 * For an element that a button elsewhere has opened. Each new `request` scrolls to it, since on a phone it is far down
 * the page, and gives it the focus if that button is gone.
 */
export function useBroughtForward<E extends HTMLElement>(request: unknown): RefObject<E> {
  const ref = useRef<E>(null);
  useEffect(() => {
    if (!request) return;
    if (document.activeElement === document.body) ref.current!.focus({ preventScroll: true });
    ref.current!.scrollIntoView({ block: 'nearest' });
  }, [request]);
  return ref;
}
