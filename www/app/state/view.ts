// How the stage is looked at. None of this is recorded in the scenario.

import { computed, signal } from '@preact/signals';
import type { Sharing } from '../../core/share';
import type { Point } from '../../core/types';
import { actors } from './stage';

/** The names of the layers that are switched on, whether or not this floor has them. */
export const overlays = signal<readonly string[]>(['route']);
export const wholeRoom = signal(false);
/** The room list and the inspector are folded away. */
export const isStageAlone = signal(false);
export const ghost = signal(false);
export const speed = signal(1);
/** A picture to show instead of the floor. Loading another scenario clears it. */
export const backdrop = signal<ImageBitmap>();

/** What a link says about itself. */
export const note = signal('');

export const toolId = signal('walk');
export const panelId = signal('actors');

/** The room pixel under the mouse, or under the keyboard's cross-hair. */
export const pointer = signal<Point>();

export const chosenActor = signal<number>();
/** The actor that clicks move: the chosen one while it is in the room, else the first. */
export const selected = computed(() => actors.value.find(({ id }) => id === chosenActor.value) ?? actors.value[0]);
export const selectedId = computed(() => selected.value?.id);

/** All that a stored scenario keeps of this. */
export const sharing = (): Sharing => ({
  overlays: overlays.value,
  whole: wholeRoom.value,
  ghost: ghost.value,
  actor: selectedId.value,
  note: note.value,
});

export const prefersStillness = (): boolean => matchMedia('(prefers-reduced-motion: reduce)').matches;

export function setOverlay(name: string, isOn: boolean): void {
  const others = overlays.peek().filter((other) => other !== name);
  overlays.value = isOn ? [...others, name] : others;
}
