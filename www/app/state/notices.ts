// What the app has to tell the user: failures, confirmations and work in progress.

import { signal } from '@preact/signals';
import type { OnFraction } from '../../core/slices';
import { Crash, messageOf } from '../../core/wasm';

export interface Notice {
  /** A `done` notice goes away by itself. The others stay until they are dismissed or out of date. */
  kind: 'done' | 'warning' | 'error';
  text: string;
  /** A notice replaces the last one on its topic. */
  topic?: string;
  details?: string[];
  action?: { label: string; run: () => void };
}

const CONFIRMATION_MS = 5000;
const MAX_NOTICES = 3;

export const notices = signal<Notice[]>([]);

/** How many times the wasm has had to be restarted. */
export const crashCount = signal(0);

/** Something long that the page is doing. */
export interface Work {
  label: string;
  /** Missing while the length of the work is unknown. */
  fraction?: number;
  cancel?: () => void;
}

/** All long work that is under way, oldest first, each under a key of its owner's. */
export const works = signal<ReadonlyMap<unknown, Work>>(new Map());

/** Shows or updates the work under `key`. Without `work`, that is over. */
export function showWork(key: unknown, work?: Work): void {
  const next = new Map(works.peek());
  if (work) next.set(key, work);
  else if (!next.delete(key)) return;
  works.value = next;
}

export function notify(notice: Notice): void {
  const isReplaced = ({ kind, text, topic }: Notice): boolean =>
    kind === 'done' || text === notice.text || (topic !== undefined && topic === notice.topic);
  const kept = notices.peek().filter((other) => !isReplaced(other));
  notices.value = [...kept, notice].slice(-MAX_NOTICES);
  if (notice.kind === 'done') setTimeout(() => dismiss(notice), CONFIRMATION_MS);
}

export function dismiss(notice: Notice): void {
  notices.value = notices.peek().filter((other) => other !== notice);
}

export const isCancellation = (error: unknown): boolean => error instanceof DOMException && error.name === 'AbortError';

export function showError(error: unknown): void {
  if (isCancellation(error)) return;
  if (error instanceof Crash) crashCount.value = crashCount.peek() + 1;
  const details = error instanceof Crash ? ['It has restarted, and your scenario is kept.'] : undefined;
  notify({ kind: 'error', text: messageOf(error), details });
}

/** Runs `work`. If it throws, the user is told why and the result is undefined. Safe while rendering. */
export function tryOrReport<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    queueMicrotask(() => showError(error));
    return undefined;
  }
}

/** Shows `label` until `work` is over, and the reason if it fails. */
export async function withProgress(label: string, work: () => Promise<void> | void): Promise<void> {
  showWork(work, { label });
  try {
    await work();
  } catch (error) {
    showError(error);
  } finally {
    showWork(work);
  }
}

/** What long work is given, to say how far it has come and to hear that it is no longer wanted. */
export interface Task {
  signal: AbortSignal;
  /** Throws once the work has been cancelled. */
  report: OnFraction;
}

/** Shows `label`, the progress and Cancel until `work` is over. Cancelling throws an error that is never shown. */
export async function withCancel<T>(label: string, work: (task: Task) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  const show = (fraction?: number): void => {
    controller.signal.throwIfAborted();
    showWork(controller, { label, fraction, cancel: () => controller.abort() });
  };
  show();
  try {
    return await work({ signal: controller.signal, report: show });
  } finally {
    controller.abort();
    showWork(controller);
  }
}
