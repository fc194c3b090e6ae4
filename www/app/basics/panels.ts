// The panels that come after those of the floor.

import { CostumesPanel } from '../costumes/CostumesPanel';
import type { Panel } from '../extension';
import { session } from '../state/stage';
import { CommandsPanel } from './CommandsPanel';
import { SharePanel } from './SharePanel';

export const COMMON_PANELS: Panel[] = [
  { id: 'costumes', title: 'Costumes', task: 'Actors', View: CostumesPanel, isAvailable: () => !!session.value?.game },
  { id: 'share', title: 'Links and files', task: 'Share', View: SharePanel },
  { id: 'commands', title: 'Scenario', task: 'Share', View: CommandsPanel },
];
