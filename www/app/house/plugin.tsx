// What a house has: its editor and the route tester.

import { computed, effect } from '@preact/signals';
import { House, Waypoints } from 'lucide-preact';
import { demoScene } from '../demoScene';
import type { Plugin } from '../extension';
import { session } from '../state/stage';
import { panelId, toolId, wholeRoom } from '../state/view';
import { buildTool } from './buildTool';
import './house.css';
import { HousePanel } from './HousePanel';
import { RoutesPanel } from './RoutesPanel';
import { house } from './state';
import { studyShapes } from './studyShapes';
import { useTool } from './useTool';

/** The tiles that are at least partly in the 320 × 200 view. */
const VIEW = [27, 17];

const shown = (): boolean => house.value !== undefined;

// The brushes are in the panel.
effect(() => {
  if (toolId.value === 'build') panelId.value = 'house';
});

// A house that outgrows the view is shown whole, unless its scenario works the camera.
const isLarge = computed(() => house.value?.size.some((side, axis) => side > VIEW[axis]!));
effect(() => {
  const hasCamera = session.value?.scenario.commands?.some(({ op }) => op.startsWith('camera'));
  if (isLarge.value && !hasCamera) wholeRoom.value = true;
});

export default {
  panels: [
    { id: 'house', title: 'House', Icon: House, View: HousePanel, shown },
    { id: 'routes', title: 'Routes', Icon: Waypoints, View: RoutesPanel, shown },
  ],
  tools: [useTool, buildTool].map((tool) => ({ ...tool, shown })),
  layers: [
    { name: 'rooms', title: 'Rooms', about: 'Numbered, and tinted by the parts that furniture does not split', shown },
    {
      name: 'door-scores',
      title: 'Door scores',
      about: 'For the selected actor’s route, counted down from 0 at the goal',
      shown,
    },
    {
      name: 'cover',
      title: 'Cover',
      about: 'The selected actor’s latest search: dark is solid, blue has a penalty, yellow is the chain',
      shown,
    },
  ],
  scenes: [
    demoScene('A house full of errands', 'house', { panel: 'house' }),
    demoScene('Choosing a door', 'house-doors', { panel: 'routes' }),
    demoScene('After you', 'house-manners', { panel: 'routes' }),
  ],
  shapes: studyShapes,
} satisfies Plugin;
