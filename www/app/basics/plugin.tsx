// The plug-in that every kind of floor shares: actors, walking and routes.

import type { Plugin } from '../extension';
import { ActorsPanel } from './ActorsPanel';
import { walkTool } from './walkTool';

export default {
  panels: [{ id: 'actors', title: 'Actors', task: 'Actors', View: ActorsPanel }],
  tools: [walkTool],
  layers: [
    { name: 'route', title: 'Route', tooltip: 'The rest of each walk, with its waypoints. Gates are white.' },
    { name: 'trail', title: 'Trail', tooltip: 'A dot for each recent tick' },
    { name: 'actors', title: 'Actor numbers' },
  ],
} satisfies Plugin;
