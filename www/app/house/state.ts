// The house on the stage, and what the editor has in hand.

import { computed, signal } from '@preact/signals';
import type { Facing } from '../../core/types';
import { edit } from '../state/history';
import { ask, projector, scenario } from '../state/stage';
import type { Change } from './changes';
import type { FloorKind, House, PartId } from './house';

export interface Setting {
  name: string;
  value: number;
  default: number;
  min: number;
  max: number;
}

interface HouseFacts {
  rooms: number;
  /** For each portal, at this tick. */
  locked: boolean[];
  tuning: Setting[];
}

export const house = computed(() => scenario.value.floor?.house as House | undefined);
export const facts = computed(
  () => house.value && ask(({ handle }) => handle.use((raw) => raw.houseFacts() as HouseFacts | undefined)),
);

export type BrushName = 'select' | 'wall' | 'room' | 'door' | 'window' | 'stairs' | 'object' | 'floor' | 'erase';

export const brushName = signal<BrushName>('select');
export const objectKind = signal('table');
export const objectFacing = signal<Facing>('S');
export const floorKind = signal<FloorKind>('tiles');

/** A number means nothing in another house, such as the one that Undo brings back. */
const chosen = signal<{ part: PartId; of: House | undefined }>();
export const selection = computed(() => (chosen.value?.of === house.value ? chosen.value?.part : undefined));

export function select(part: PartId | undefined): void {
  chosen.value = part && { part, of: house.peek() };
}

/** Pauses, since people walk otherwise in a changed house. `part` is what to select if the change is accepted. */
export function rebuild(change: Change, part?: PartId): void {
  projector.pause();
  if (edit(change)) select(part);
}
