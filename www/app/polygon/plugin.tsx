// What a floor of polygons has, and the comparison of its routes with those of boxes and of a grid.

import { Pentagon, Route } from 'lucide-preact';
import { demoScene } from '../demoScene';
import type { Plugin } from '../extension';
import { floorKind } from '../state/stage';
import { compareTool } from './compare';
import { drawTool, editTool } from './editTools';
import { openMap, openPicture, openShp } from './opening';
import './polygon.css';
import { PolygonsPanel } from './PolygonsPanel';
import { RoutesPanel } from './RoutesPanel';
import { steerTool } from './steerTool';

const PICTURES = ['png', 'gif', 'bmp', 'jpg', 'jpeg', 'webp'];

const shown = (): boolean => floorKind.value === 'polygons';
const isComparable = (): boolean => floorKind.value !== 'house';

export default {
  panels: [
    { id: 'polygons', title: 'Polygons', Icon: Pentagon, View: PolygonsPanel, shown },
    { id: 'routes', title: 'Routes', Icon: Route, View: RoutesPanel, shown: isComparable },
  ],
  tools: [
    { ...steerTool, shown },
    { ...drawTool, shown },
    { ...editTool, shown },
    { ...compareTool, shown: isComparable },
  ],
  layers: [
    { name: 'polygons', title: 'Polygons', shown },
    { name: 'walls', title: 'Clipped floor', shown },
    { name: 'graph', title: 'Visibility graph', shown },
    { name: 'footprints', title: 'Footprints', shown },
  ],
  scenes: [
    demoScene('Polygons on the quay', 'polygons', { panel: 'polygons' }),
    demoScene('Polygons come and go', 'polygon-door', { panel: 'polygons' }),
  ],
  openers: { shp: openShp, map: openMap, ...Object.fromEntries(PICTURES.map((kind) => [kind, openPicture])) },
} satisfies Plugin;
