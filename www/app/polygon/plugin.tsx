// The plug-in for polygon floors: the editor, and the comparison of its routes with those of boxes and of a grid.

import { effect } from '@preact/signals';
import { Pentagon } from 'lucide-preact';
import { demoScene } from '../demoScene';
import type { Plugin } from '../extension';
import { floorKind, playback } from '../state/stage';
import { panelId, setOverlay, toolId } from '../state/view';
import { compareTool } from './compare';
import { drawTool } from './drawTool';
import { editTool } from './editTool';
import { startBlank } from './newFloor';
import { openFloor, openGrid, openPicture } from './openers';
import './polygon.css';
import { PolygonsPanel } from './PolygonsPanel';
import { ComparePanel } from './ComparePanel';
import { steerTool } from './steerTool';

const isAvailable = (): boolean => floorKind.value === 'polygons';
const isComparable = (): boolean => floorKind.value !== 'house';

// Picking an editing tool pauses, and shows the polygons and their panel.
effect(() => {
  if (toolId.value !== 'draw' && toolId.value !== 'edit') return;
  playback.pause();
  panelId.value = 'polygons';
  setOverlay('polygons', true);
});

export default {
  blankStart: { title: 'New floor', Icon: Pentagon, start: () => startBlank() },
  panels: [
    { id: 'polygons', title: 'Polygons', task: 'Floor', View: PolygonsPanel, isAvailable },
    { id: 'routes', title: 'Routes', task: 'Walks', View: ComparePanel, isAvailable: isComparable },
  ],
  tools: [
    { ...steerTool, isAvailable },
    { ...drawTool, isAvailable },
    { ...editTool, isAvailable },
    { ...compareTool, isAvailable: isComparable },
  ],
  layers: [
    { name: 'polygons', title: 'Polygons', isAvailable },
    { name: 'walls', title: 'Clipped floor', isAvailable },
    { name: 'graph', title: 'Visibility graph', isAvailable },
    { name: 'footprints', title: 'Footprints', isAvailable },
  ],
  scenes: [
    demoScene('Polygons on the quay', 'polygons', { panel: 'polygons' }),
    demoScene('Polygons come and go', 'polygon-door', { panel: 'polygons' }),
  ],
  openers: { floor: openFloor, grid: openGrid, picture: openPicture },
} satisfies Plugin;
