// What every kind of floor has.

import { Users } from 'lucide-preact';
import type { Plugin } from '../extension';
import { ActorsPanel } from './ActorsPanel';
import { walkTool } from './walkTool';

export default {
  panels: [{ id: 'actors', title: 'Actors', Icon: Users, View: ActorsPanel }],
  tools: [walkTool],
  layers: [
    { name: 'route', title: 'Route' },
    { name: 'trail', title: 'Trail' },
    { name: 'actors', title: 'Actor numbers' },
  ],
} satisfies Plugin;
