// Words that several parts of the page share.

import type { Facing, Rules } from '../../core/types';

export const count = (number: number, one: string, many = `${one}s`): string =>
  `${number} ${number === 1 ? one : many}`;

export const RULE_NAMES: Record<Rules, string> = { grogvm: 'GrogVM', scummvm: 'ScummVM' };

/** The four directions, in the order that costumes and pseudo-chores number them. */
export const FACINGS: readonly (readonly [Facing, string])[] = [
  ['W', 'West'],
  ['E', 'East'],
  ['S', 'South'],
  ['N', 'North'],
];

const CHORE_NAMES = [undefined, 'init', 'walk', 'stand', 'talk', 'stop talking'];

export const choreName = (chore: number): string => `${chore} ${CHORE_NAMES[chore] ?? ''}`.trim();

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
