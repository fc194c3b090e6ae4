// What a house has: its editor and the route tester.

import { computed, effect } from '@preact/signals';
import { House, Waypoints } from 'lucide-preact';
import { download } from '../../core/fetching';
import { parseScenario } from '../../core/scenario';
import type { Plugin, Scene } from '../extension';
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

function scene(title: string, file: string, panel: string): Scene {
  const scenario: Scene['scenario'] = async () =>
    parseScenario(await (await download(new URL(`demo/${file}.json`, document.baseURI))).text());
  return { title, scenario, panel };
}

// The brushes are in the panel.
effect(() => {
  if (toolId.value === 'build') panelId.value = 'house';
});

// Nothing scrolls a house, so one that outgrows the view is shown whole.
const isLarge = computed(() => house.value?.size.some((side, axis) => side > VIEW[axis]!));
effect(() => {
  if (isLarge.value) wholeRoom.value = true;
});

export default {
  panels: [
    { id: 'house', title: 'House', Icon: House, View: HousePanel, shown },
    { id: 'routes', title: 'Routes', Icon: Waypoints, View: RoutesPanel, shown },
  ],
  tools: [useTool, buildTool].map((tool) => ({ ...tool, shown })),
  layers: [
    { name: 'rooms', title: 'Rooms', shown },
    { name: 'door-scores', title: 'Door scores', shown },
    { name: 'cover', title: 'Cover', shown },
  ],
  scenes: [
    scene('A house full of errands', 'house', 'house'),
    scene('Choosing a door', 'house-doors', 'routes'),
    scene('After you', 'house-manners', 'routes'),
  ],
  shapes: studyShapes,
} satisfies Plugin;
