// A signal whose value is worked out in the background.

import { effect, type ReadonlySignal, signal, untracked } from '@preact/signals';
import { showError } from '../state/notices';

export interface Answer<T> {
  /** The latest answer. There is none before the first, or after a failure or Cancel. */
  result?: T;
  /** Whether a newer one is on its way. */
  isPending: boolean;
}

/**
 * `ask` reads signals, and returns the function that fetches the answer for their values. That runs only while
 * something watches the result, and one at a time: of the changes that come meanwhile, only the last is answered.
 */
export function backgroundQuery<T>(ask: () => (() => Promise<T>) | undefined): ReadonlySignal<Answer<T>> {
  let next: (() => Promise<T>) | undefined;
  let isBusy = false;
  let stopFollowing: (() => void) | undefined;

  const answer = signal<Answer<T>>(
    { isPending: true },
    {
      // A signal may not be written while its first watcher is being added, or its last removed.
      watched: () => queueMicrotask(startFollowing),
      unwatched: () => queueMicrotask(forget),
    },
  );

  function startFollowing(): void {
    stopFollowing ??= effect(() => {
      next = ask();
      untracked(() => void answerAll());
    });
  }

  function forget(): void {
    stopFollowing?.();
    stopFollowing = next = undefined;
    answer.value = { isPending: true };
  }

  async function answerAll(): Promise<void> {
    if (isBusy) return;
    isBusy = true;
    while (next) {
      const fetch = next;
      next = undefined;
      answer.value = { ...answer.peek(), isPending: true };
      const result = await fetch().catch((error: unknown) => void showError(error));
      if (stopFollowing) answer.value = { result, isPending: next !== undefined };
    }
    isBusy = false;
  }

  return answer;
}
