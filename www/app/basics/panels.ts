// The tabs that come after those of the floor.

import { ListOrdered, Share2, Shirt } from 'lucide-preact';
import { CostumesPanel } from '../costumes/CostumesPanel';
import type { Panel } from '../extension';
import { session } from '../state/stage';
import { CommandsPanel } from './CommandsPanel';
import { SharePanel } from './SharePanel';

export const COMMON_PANELS: Panel[] = [
  { id: 'costumes', title: 'Costumes', Icon: Shirt, View: CostumesPanel, isAvailable: () => !!session.value?.game },
  { id: 'commands', title: 'Scenario', Icon: ListOrdered, View: CommandsPanel },
  { id: 'share', title: 'Share', Icon: Share2, View: SharePanel },
];
