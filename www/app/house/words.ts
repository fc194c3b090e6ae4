// Formats names and numbers for the house panels.

import type { Choice } from '../ui/controls';

export const capitalise = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export const choicesOf = <T extends string>(names: readonly T[]): Choice<T>[] =>
  names.map((name) => [name, capitalise(name)]);

/** A number as text, with a true minus sign. */
export const signed = (number: number): string => String(number).replace('-', '−');
