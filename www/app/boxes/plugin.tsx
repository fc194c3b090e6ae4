// The plug-in for floors of walk boxes.

import { demoScene } from '../demoScene';
import type { OverlayLayer, Plugin } from '../extension';
import { objects, room } from '../state/inspect';
import { floorKind } from '../state/stage';
import { FaultsPanel } from './FaultsPanel';
import { FloorPanel } from './FloorPanel';
import { highlightShapes } from './highlight';
import { measureTool } from './measureTool';
import { RulesPanel } from './RulesPanel';

const MAX_PLANES = 8;

const isAvailable = (): boolean => floorKind.value === 'boxes';

const planes = Array.from({ length: MAX_PLANES }, (_, index): OverlayLayer => {
  const number = index + 1;
  return {
    name: `plane-${number}`,
    title: `Z-plane ${number}`,
    shortTitle: number > 1 ? `${number}` : undefined,
    tooltip: `The scenery that hides an actor in a box with mask ${number}`,
    isAvailable: () => number <= (room.value?.planes ?? 0),
  };
});

export default {
  panels: [
    { id: 'floor', title: 'Boxes', task: 'Floor', View: FloorPanel, isAvailable },
    { id: 'rules', title: 'Rules', task: 'Walks', View: RulesPanel, isAvailable },
    { id: 'faults', title: 'Faults', task: 'Floor', View: FaultsPanel, isAvailable },
  ],
  tools: [{ ...measureTool, isAvailable }],
  layers: [
    {
      name: 'boxes',
      title: 'Boxes',
      tooltip: 'Locked boxes are red, and line boxes thick',
      group: 'boxes',
      isAvailable,
    },
    { name: 'box-masks', title: 'Boxes by mask', shortTitle: 'by mask', group: 'boxes', isAvailable },
    { name: 'box-scales', title: 'Boxes by scale', shortTitle: 'by scale', group: 'boxes', isAvailable },
    {
      name: 'neighbours',
      title: 'Neighbours',
      tooltip: 'The steps that the matrix allows. One-way steps are dashed.',
      isAvailable,
    },
    { name: 'scale', title: 'Scale gradient', isAvailable },
    {
      name: 'objects',
      title: 'Objects',
      tooltip: 'Bounds and walk-to points. Those in state 0 are dashed.',
      isAvailable: () => objects.value.length > 0,
    },
    ...planes,
  ],
  scenes: [
    demoScene('Behind the scenery', 'harbour', { overlays: ['route'] }),
    demoScene('A stair of line boxes', 'stair', { overlays: ['route', 'boxes'] }),
    demoScene('Small and slow', 'street', { overlays: ['route', 'trail'] }),
    demoScene('A door seals the way', 'door', { overlays: ['route', 'boxes'] }),
    demoScene('A chest forces a detour', 'chest', { overlays: ['route', 'boxes'] }),
  ],
  shapes: highlightShapes,
} satisfies Plugin;
