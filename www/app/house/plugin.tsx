// The plug-in for houses: the editor, and the inspector of planner calls.

import { computed, effect } from '@preact/signals';
import { House } from 'lucide-preact';
import { demoScene } from '../demoScene';
import type { Plugin } from '../extension';
import { panelId, toolId, wholeRoom } from '../state/view';
import { buildTool } from './buildTool';
import './house.css';
import { HousePanel, newHouse } from './HousePanel';
import { PlannerPanel } from './PlannerPanel';
import { house } from './state';
import { plannerShapes } from './plannerShapes';
import { useTool } from './useTool';

/** How many tiles, across and down, are at least partly in the 320 × 200 view. */
const VIEW_TILES = [27, 17];

const isAvailable = (): boolean => house.value !== undefined;

// The Build tool opens the House panel, which holds its brushes.
effect(() => {
  if (toolId.value === 'build') panelId.value = 'house';
});

// A house that outgrows the view is shown whole for building. Otherwise the view follows the selected person.
const isLarge = computed(() => house.value?.size.some((side, axis) => side > VIEW_TILES[axis]!));
effect(() => {
  if (isLarge.value && toolId.value === 'build') wholeRoom.value = true;
});

export default {
  blankStart: { title: 'New house', Icon: House, start: newHouse },
  panels: [
    { id: 'house', title: 'House', task: 'Floor', View: HousePanel, isAvailable },
    { id: 'routes', title: 'Routes', task: 'Walks', View: PlannerPanel, isAvailable },
  ],
  tools: [useTool, buildTool].map((tool) => ({ ...tool, isAvailable })),
  layers: [
    {
      name: 'waits',
      title: 'Waits',
      tooltip: 'Who is waiting for whom, and why',
      isAvailable,
    },
    {
      name: 'rooms',
      title: 'Rooms',
      tooltip: 'Numbered, and tinted by the parts that furniture does not split',
      isAvailable,
    },
    {
      name: 'door-scores',
      title: 'Door scores',
      tooltip: 'For the selected actor’s route, counted down from 0 at the goal',
      isAvailable,
    },
    {
      name: 'cover',
      title: 'Cover',
      tooltip: 'The selected actor’s latest search: dark is solid, blue has a penalty, yellow is the chain',
      isAvailable,
    },
  ],
  scenes: [
    demoScene('A house full of errands', 'house', { panel: 'house' }),
    demoScene('Choosing a door', 'house-doors', { panel: 'routes' }),
    demoScene('After you', 'house-manners', { panel: 'routes' }),
    demoScene('One lane, two crowds', 'house-corridor', { panel: 'actors' }),
  ],
  shapes: plannerShapes,
} satisfies Plugin;
