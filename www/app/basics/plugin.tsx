// What every kind of floor has.

import { Users } from 'lucide-preact';
import type { Plugin } from '../extension';
import { ActorsPanel } from './ActorsPanel';
import { walkTool } from './walkTool';

export default {
  panels: [{ id: 'actors', title: 'Actors', Icon: Users, View: ActorsPanel }],
  tools: [walkTool],
  layers: [
    { name: 'route', title: 'Route', about: 'The rest of each walk, with its waypoints. Gates are white.' },
    { name: 'trail', title: 'Trail', about: 'A dot for each recent tick' },
    { name: 'actors', title: 'Actor numbers' },
  ],
} satisfies Plugin;
