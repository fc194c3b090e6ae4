// Putting off work on an element until it is about to be seen.

import type { RefObject } from 'preact';
import { type Inputs, useEffect, useRef } from 'preact/hooks';

/** Calls `onVisible` once the element with this ref nears the screen, and again after `inputs` change. */
export function useWhenVisible<E extends Element>(onVisible: (element: E) => void, inputs: Inputs): RefObject<E> {
  const ref = useRef<E>(null);
  useEffect(() => {
    const observer = new IntersectionObserver(
      (entries) => {
        if (!entries.some(({ isIntersecting }) => isIntersecting) || !ref.current) return;
        observer.disconnect();
        onVisible(ref.current);
      },
      { rootMargin: '200px' },
    );
    observer.observe(ref.current!);
    return () => observer.disconnect();
  }, inputs);
  return ref;
}
