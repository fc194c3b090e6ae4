// Asking what last set something. The answer opens in the Scripts panel, on its line.

import { batch, effect, signal } from '@preact/signals';
import type { CauseFacts, Subject } from '#wasm';
import type { Session } from '../../core/session';
import { nextTask, runSlice } from '../../core/slices';
import { showError, type Task, withCancel } from '../state/notices';
import { playback, session, ticks } from '../state/stage';
import { searchFor, shown, showScript } from './view';

export interface Question {
  subject: Subject;
  /** The tick at which it was asked. */
  tick: number;
  cause: CauseFacts;
}

export const question = signal<Question>();

/** Counts the questions, so that a slow answer cannot replace a later one. */
let questionsAsked = 0;

effect(() => {
  void session.value;
  question.value = undefined;
});

// A new future has dropped the tick that was asked about.
effect(() => {
  if (ticks.value <= (question.peek()?.tick ?? -1)) question.value = undefined;
});

/** Looks back for all of the subjects at once, and gives the one that was set last. */
async function latestCause(current: Session, subjects: Subject[], { signal }: Task): Promise<Question | undefined> {
  const { tick, handle } = current;
  const number = ++questionsAsked;
  const inquiries = subjects.map((subject) => handle.use((raw) => raw.inquire(subject)));
  // The inquiries replay the same ticks in step, so any that ends later has an earlier cause.
  let answers: Question[] = [];
  const step = (): boolean => {
    answers = inquiries.flatMap((inquiry, index) => {
      const cause = handle.use((raw) => raw.pursue(inquiry));
      return cause ? [{ subject: subjects[index]!, tick, cause }] : [];
    });
    return answers.length > 0;
  };
  try {
    while (!runSlice(step)) {
      await nextTask();
      if (signal.aborted || number !== questionsAsked || current !== session.peek()) return undefined;
    }
    return answers.sort((a, b) => (b.cause.tick ?? -1) - (a.cause.tick ?? -1))[0];
  } finally {
    for (const inquiry of inquiries) inquiry.free();
  }
}

function showAnswer(answer: Question | undefined): void {
  if (!answer) return;
  batch(() => {
    question.value = answer;
    searchFor('');
    if (answer.cause.place) showScript(answer.cause.place);
    else shown.value = undefined;
  });
}

/** Pauses, and shows what last set any of the subjects. */
export function askWhy(...subjects: Subject[]): void {
  const current = session.peek();
  if (!current) return;
  playback.pause();
  playback.cancelSeek();
  withCancel('Looking back…', (task) => latestCause(current, subjects, task)).then(showAnswer, showError);
}

export function closeQuestion(): void {
  question.value = undefined;
  shown.value = undefined;
}
