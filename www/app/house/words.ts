// The format's lower-case names, as the panels show them.

import type { Choice } from '../ui/controls';

export const capital = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export const choicesOf = <T extends string>(names: readonly T[]): Choice<T>[] =>
  names.map((name) => [name, capital(name)]);

/** With a true minus sign. */
export const signed = (number: number): string => String(number).replace('-', '−');
