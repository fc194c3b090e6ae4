// Large polygon floors are prepared in a worker and handed to the page's wasm, where a session then starts at once.

import { type Polygon, receiveFloor, receiveRouter } from '#wasm';
import { nextTask } from '../../core/slices';
import type { Command, Scenario } from '../../core/types';
import { callWasm } from '../../core/wasm';
import { inBackground } from '.';

/** The corners past which a floor goes to a worker. A few hundred can be slow if they are tangled, as a file's may be. */
const MAX_CORNERS = { opened: 300, edited: 3000 };
/** As many as the wasm keeps. */
const MAX_PREPARED = 2;
/** A floor is prepared for this many of the ticks that change it. Later changes are worked out when they come. */
const MAX_CHANGES = 8;

interface Need {
  polygons: Polygon[];
  /** The commands that call for other routers, with their ticks closed up. */
  commands: Command[];
}

/** The most recent is last. */
let prepared: Need[] = [];

function needOf({ floor, commands = [] }: Scenario): Need {
  const changes = commands.filter(({ op }) => op === 'footprint' || op === 'polygon');
  const ticks = [...new Set([0, ...changes.map(({ tick }) => tick)])].sort((a, b) => a - b).slice(0, MAX_CHANGES);
  const closedUp = changes.map((command) => ({ ...command, tick: ticks.indexOf(command.tick) }));
  return { polygons: (floor?.polygons ?? []) as Polygon[], commands: closedUp.filter(({ tick }) => tick >= 0) };
}

const isSame = (a: Need, b: Need): boolean =>
  a.polygons === b.polygons && JSON.stringify(a.commands) === JSON.stringify(b.commands);

/** Whether to call `prepareFloor` before running a scenario. `before` is the one that it is an edit of. */
export function needsPreparing(scenario: Scenario, before?: Scenario): boolean {
  const need = needOf(scenario);
  const corners = need.polygons.reduce((sum, { points }) => sum + points.length, 0);
  if (corners <= (before ? MAX_CORNERS.edited : MAX_CORNERS.opened)) return false;
  return ![...prepared, ...(before ? [needOf(before)] : [])].some((other) => isSame(need, other));
}

/** Throws if the floor is refused, or the user cancels. */
export async function prepareFloor(scenario: Scenario): Promise<void> {
  if (!needsPreparing(scenario)) return;
  const need = needOf(scenario);
  const { polygons, commands } = need;
  const ticks = 1 + commands.reduce((last, { tick }) => Math.max(last, tick), 0);
  const run = { scenario: { walkbox: 1, ticks, floor: { polygons }, commands } satisfies Scenario, tick: 0 };
  const [floor, ...routers] = await inBackground('Preparing the floor…', run, 'floorParts');
  callWasm(() => receiveFloor(floor!));
  for (const router of routers) {
    await nextTask();
    callWasm(() => receiveRouter(router));
  }
  prepared = [...prepared, need].slice(-MAX_PREPARED);
  await nextTask();
}
