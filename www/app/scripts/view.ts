// What the Scripts panel is showing.

import { batch, effect, signal } from '@preact/signals';
import { panelId } from '../state/view';
import { scriptedGame } from './library';

export interface Shown {
  script: string;
  /** The instruction to mark. */
  offset?: number;
  /** The slot to follow instead, for as long as it runs this script. */
  slot?: number;
}

export const shown = signal<Shown>();
/** What was shown before, latest last. */
export const shownBefore = signal<Shown[]>([]);
export const searchText = signal('');
/** Results give way to whatever is opened next, and can be brought back. */
export const areResultsShown = signal(false);

const MAX_STEPS_BACK = 50;

export function showScript(next: Shown): void {
  batch(() => {
    const before = shown.peek();
    if (before) shownBefore.value = [...shownBefore.peek(), before].slice(-MAX_STEPS_BACK);
    shown.value = next;
    areResultsShown.value = false;
    panelId.value = 'scripts';
  });
}

export function goBack(): void {
  shown.value = shownBefore.peek().at(-1);
  shownBefore.value = shownBefore.peek().slice(0, -1);
}

export function searchFor(text: string): void {
  searchText.value = text;
  areResultsShown.value = text.trim() !== '';
  panelId.value = 'scripts';
}

effect(() => {
  void scriptedGame.value;
  shown.value = undefined;
  shownBefore.value = [];
  searchText.value = '';
  areResultsShown.value = false;
});
