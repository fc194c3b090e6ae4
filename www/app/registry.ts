// Everything that the plug-ins offer, narrowed to what suits the stage as it is now.

import { computed } from '@preact/signals';
import type { Plugin } from './extension';
import { toolId } from './state/view';

const modules = import.meta.glob<Plugin>('./*/plugin.tsx', { eager: true, import: 'default' });
/** By folder name, so `basics` is first. */
const plugins = Object.values(modules);

const offered = <T extends { shown?: () => boolean }>(pick: (plugin: Plugin) => T[] | undefined): T[] =>
  plugins.flatMap((plugin) => pick(plugin) ?? []).filter(({ shown }) => shown?.() ?? true);

export const panels = computed(() => offered((plugin) => plugin.panels));
export const layers = computed(() => offered((plugin) => plugin.layers));
export const tools = computed(() => offered((plugin) => plugin.tools));
export const tool = computed(() => tools.value.find(({ id }) => id === toolId.value) ?? tools.value[0]!);
/** A list for each kind of floor. */
export const sceneGroups = plugins.flatMap(({ scenes }) => (scenes ? [scenes] : []));
export const firstScene = sceneGroups[0]![0]!;
export const openers = new Map(plugins.flatMap((plugin) => Object.entries(plugin.openers ?? {})));

export const shapes = computed(() => [...plugins, tool.value].flatMap((source) => source.shapes?.() ?? []));
