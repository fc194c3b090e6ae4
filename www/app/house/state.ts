// The house on the stage, and the editor's brush and selection.

import { computed, signal } from '@preact/signals';
import type { Facing } from '../../core/types';
import { editScenario } from '../state/history';
import { queryWasm } from '../state/inspect';
import { playback, scenario } from '../state/stage';
import type { Change } from './changes';
import type { Flooring, House, PartId } from './house';

export const house = computed(() => scenario.value.floor?.house as House | undefined);
export const houseInfo = computed(() => house.value && queryWasm((raw) => raw.houseFacts()));

export type BrushName = 'select' | 'wall' | 'room' | 'door' | 'window' | 'stairs' | 'object' | 'floor' | 'erase';

export const brushName = signal<BrushName>('select');
export const objectKind = signal('table');
export const objectFacing = signal<Facing>('S');
export const flooring = signal<Flooring>('tiles');

/** The selection keeps its house, because a part's index means nothing in another, such as one that Undo brings back. */
const selection = signal<{ part: PartId; house: House | undefined }>();
export const selectedPart = computed(() =>
  selection.value?.house === house.value ? selection.value?.part : undefined,
);

export function selectPart(part: PartId | undefined): void {
  selection.value = part && { part, house: house.peek() };
}

/** Changes the house and, if that is accepted, selects `part`. It pauses, because a change alters everyone's walk. */
export function editHouse(change: Change, part?: PartId): void {
  playback.pause();
  if (editScenario(change)) selectPart(part);
}
