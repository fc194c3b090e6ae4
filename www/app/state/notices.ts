// What the app has to tell the user: failures, confirmations and work in progress.

import { signal } from '@preact/signals';
import { Crash, messageOf } from '../../core/wasm';

export interface Notice {
  /** A `done` notice goes away by itself. The others stay until they are dismissed or out of date. */
  kind: 'done' | 'warning' | 'error';
  text: string;
  details?: string[];
  action?: { label: string; run: () => void };
}

const CONFIRMATION_MS = 5000;
const MAX_NOTICES = 3;

export const notices = signal<Notice[]>([]);

/** How many times the wasm has had to be restarted. */
export const crashCount = signal(0);

/** The long work that is under way. `fraction` is missing while its length is unknown. */
export const progress = signal<{ label: string; fraction?: number }>();

export function notify(notice: Notice): void {
  const isReplaced = ({ kind, text }: Notice): boolean => kind === 'done' || text === notice.text;
  const kept = notices.peek().filter((other) => !isReplaced(other));
  notices.value = [...kept, notice].slice(-MAX_NOTICES);
  if (notice.kind === 'done') setTimeout(() => dismiss(notice), CONFIRMATION_MS);
}

export function dismiss(notice: Notice): void {
  notices.value = notices.peek().filter((other) => other !== notice);
}

export function showError(error: unknown): void {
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
  progress.value = { label };
  try {
    await work();
  } catch (error) {
    showError(error);
  } finally {
    progress.value = undefined;
  }
}
