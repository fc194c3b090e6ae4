// How the stage is looked at. None of this is recorded in the scenario.

import { computed, signal } from '@preact/signals';
import type { ShareOptions } from '../../core/share';
import type { Actor, Point } from '../../core/types';
import { playFacts } from './inspect';
import { actors } from './stage';

/** The names of the layers that are switched on, whether or not this floor has them. */
export const enabledOverlays = signal<readonly string[]>(['route']);
export const wholeRoom = signal(false);
/** Whether the library and the inspector are hidden. */
export const arePanelsHidden = signal(false);
export const ghost = signal(false);
export const playbackSpeed = signal(1);
/** A picture to show instead of the floor. Loading another scenario clears it. */
export const backdrop = signal<ImageBitmap>();

/** The note that goes with a link or a saved scenario. */
export const note = signal('');

export const toolId = signal('walk');
export const panelId = signal('actors');

/** The room pixel under the mouse, or under the keyboard's cross-hair. */
export const pointer = signal<Point>();

/** The actor that the user last picked, which may not be in the room at this tick. */
export const preferredActorId = signal<number>();
/** The actor that clicks move: the preferred one while it is in the room, else the game's ego, else the first. */
export const selectedActor = computed(() => {
  const inRoom = (wanted?: number): Actor | undefined => actors.value.find(({ id }) => id === wanted);
  return inRoom(preferredActorId.value) ?? inRoom(playFacts.value?.ego) ?? actors.value[0];
});
export const selectedActorId = computed(() => selectedActor.value?.id);

/** The part of the view that a stored scenario keeps. */
export const shareOptions = (): ShareOptions => ({
  overlays: enabledOverlays.value,
  whole: wholeRoom.value,
  ghost: ghost.value,
  actor: selectedActorId.value,
  note: note.value,
});

export const prefersReducedMotion = (): boolean => matchMedia('(prefers-reduced-motion: reduce)').matches;

export function setOverlay(name: string, isOn: boolean): void {
  const others = enabledOverlays.peek().filter((other) => other !== name);
  enabledOverlays.value = isOn ? [...others, name] : others;
}
