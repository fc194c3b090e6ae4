// Everything that the plug-ins offer, narrowed to what is available for the stage as it is now.

import { computed } from '@preact/signals';
import type { Conditional, Plugin } from './extension';
import { toolId } from './state/view';

const modules = import.meta.glob<Plugin>('./*/plugin.tsx', { eager: true, import: 'default' });
/** In the order of their folders' names, so `basics` is first. */
const plugins = Object.values(modules);

export const onlyAvailable = <T extends Conditional>(items: T[]): T[] =>
  items.filter((item) => item.isAvailable?.() ?? true);

export const panels = computed(() => onlyAvailable(plugins.flatMap((plugin) => plugin.panels ?? [])));
export const overlayLayers = computed(() => onlyAvailable(plugins.flatMap((plugin) => plugin.layers ?? [])));
const allTools = plugins.flatMap((plugin) => plugin.tools ?? []);
allTools.sort((a, b) => Number(!a.isLeading) - Number(!b.isLeading));
export const tools = computed(() => onlyAvailable(allTools));
export const activeTool = computed(() => tools.value.find(({ id }) => id === toolId.value) ?? tools.value[0]!);

/** The demo's scenes, in a list for each kind of floor. */
export const sceneGroups = plugins.flatMap(({ scenes }) => (scenes ? [scenes] : []));
export const firstScene = sceneGroups[0]![0]!;

export const blankStarts = plugins.flatMap(({ blankStart }) => blankStart ?? []);

/** The function that opens a file, by the file's role. */
export const openers = new Map(plugins.flatMap((plugin) => Object.entries(plugin.openers ?? {})));

/** What the plug-ins and the active tool draw over the room. */
export const pluginShapes = computed(() => [...plugins, activeTool.value].flatMap((source) => source.shapes?.() ?? []));
