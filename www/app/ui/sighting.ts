// Putting off work on an element until it is about to be seen.

import type { RefObject } from 'preact';
import { type Inputs, useEffect, useRef } from 'preact/hooks';

/** Calls `seen` once the element with this ref nears the screen, and again after `inputs` change. */
export function useSighting<E extends Element>(seen: (element: E) => void, inputs: Inputs): RefObject<E> {
  const ref = useRef<E>(null);
  useEffect(() => {
    const sightings = new IntersectionObserver(
      (entries) => {
        if (!entries.some(({ isIntersecting }) => isIntersecting) || !ref.current) return;
        sightings.disconnect();
        seen(ref.current);
      },
      { rootMargin: '200px' },
    );
    sightings.observe(ref.current!);
    return () => sightings.disconnect();
  }, inputs);
  return ref;
}
