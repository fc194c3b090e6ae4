// The words for what can be asked about.

import type { Subject } from '#wasm';
import { actorName } from '../state/inspect';
import { scripts } from './library';

/** As listings have it. */
export const variableName = (number: number): string => scripts.value?.variableNames[number] || `var${number}`;

export function objectName(id: number): string {
  const name = scripts.value?.objects.find((object) => object.id === id)?.name;
  return name ? `“${name}”` : `object ${id}`;
}

/** Such as "Wren’s walk" or "the flags of box 5". */
export function nameOf(subject: Subject): string {
  switch (subject.kind) {
    case 'walk':
    case 'place':
      return `${actorName(subject.id)}’s ${subject.kind}`;
    case 'boxFlags':
      return `the flags of box ${subject.id}`;
    case 'objectState':
      return `the state of ${objectName(subject.id)}`;
    case 'owner':
      return `the owner of ${objectName(subject.id)}`;
    case 'variable':
      return variableName(subject.id);
    case 'bit':
      return `bit${subject.id}`;
    case 'room':
      return 'the room';
  }
}

const PAIRS = [
  [
    ['walk', 'Walk'],
    ['place', 'Place'],
  ],
  [
    ['objectState', 'State'],
    ['owner', 'Owner'],
  ],
] as const;

/** The two things that can be asked about one actor or one object. */
export const kindsLike = ({ kind }: Subject): readonly (readonly [Subject['kind'], string])[] | undefined =>
  PAIRS.find((pair) => pair.some(([one]) => one === kind));
