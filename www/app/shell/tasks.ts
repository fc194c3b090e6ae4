// The inspector's tabs: one for each task, over the panels that serve it.

import { computed, effect } from '@preact/signals';
import { Grid2x2, type LucideIcon, Route, ScrollText, Share2, Users } from 'lucide-preact';
import { COMMON_PANELS } from '../basics/panels';
import type { Panel, TaskName } from '../extension';
import { onlyAvailable, panels } from '../registry';
import { arePanelsHidden, panelId } from '../state/view';

export interface Task {
  title: TaskName;
  Icon: LucideIcon;
  panels: Panel[];
}

const ICONS: Record<TaskName, LucideIcon> = {
  Actors: Users,
  Floor: Grid2x2,
  Walks: Route,
  Scripts: ScrollText,
  Share: Share2,
};

const allPanels = computed(() => [...panels.value, ...onlyAvailable(COMMON_PANELS)]);

/** The tasks that have a panel for the stage as it is now. */
export const tasks = computed((): Task[] =>
  (Object.entries(ICONS) as [TaskName, LucideIcon][])
    .map(([title, Icon]) => ({ title, Icon, panels: allPanels.value.filter(({ task }) => task === title) }))
    .filter((task) => task.panels.length > 0),
);

export const openPanel = computed(() => allPanels.value.find(({ id }) => id === panelId.value) ?? allPanels.value[0]!);

const lastPanelOf = new Map<TaskName, string>();
effect(() => void lastPanelOf.set(openPanel.value.task, openPanel.value.id));

/** Opens the panel that was last used for a task. */
export function openTask(task: Task): void {
  const last = task.panels.find(({ id }) => id === lastPanelOf.get(task.title));
  panelId.value = (last ?? task.panels[0]!).id;
}

// Opening a panel brings the panels back if they were hidden.
effect(() => {
  void panelId.value;
  arePanelsHidden.value = false;
});
