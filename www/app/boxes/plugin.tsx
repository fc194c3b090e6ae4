// What a floor of walk boxes has.

import { GitCompareArrows, Grid2x2, Stethoscope } from 'lucide-preact';
import { demoScene } from '../demoScene';
import type { Layer, Plugin } from '../extension';
import { objects, room } from '../state/inspect';
import { floorKind } from '../state/stage';
import { FaultsPanel } from './FaultsPanel';
import { FloorPanel } from './FloorPanel';
import { highlightShapes } from './highlight';
import { measureTool } from './measureTool';
import { RulesPanel } from './RulesPanel';

const MAX_PLANES = 8;

const shown = (): boolean => floorKind.value === 'boxes';

const planes = Array.from({ length: MAX_PLANES }, (_, index): Layer => {
  const number = index + 1;
  return {
    name: `plane-${number}`,
    title: `Z-plane ${number}`,
    brief: number > 1 ? `${number}` : undefined,
    about: `The scenery that hides an actor in a box with mask ${number}`,
    shown: () => number <= (room.value?.planes ?? 0),
  };
});

export default {
  panels: [
    { id: 'floor', title: 'Floor', Icon: Grid2x2, View: FloorPanel, shown },
    { id: 'rules', title: 'Rules', Icon: GitCompareArrows, View: RulesPanel, shown },
    { id: 'faults', title: 'Faults', Icon: Stethoscope, View: FaultsPanel, shown },
  ],
  tools: [{ ...measureTool, shown }],
  layers: [
    { name: 'boxes', title: 'Boxes', about: 'Locked boxes are red, and line boxes thick', group: 'boxes', shown },
    { name: 'box-masks', title: 'Boxes by mask', brief: 'by mask', group: 'boxes', shown },
    { name: 'box-scales', title: 'Boxes by scale', brief: 'by scale', group: 'boxes', shown },
    {
      name: 'neighbours',
      title: 'Neighbours',
      about: 'The steps that the matrix allows. One-way steps are dashed.',
      shown,
    },
    { name: 'scale', title: 'Scale gradient', shown },
    {
      name: 'objects',
      title: 'Objects',
      about: 'Bounds and walk-to points. Those in state 0 are dashed.',
      shown: () => objects.value.length > 0,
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
