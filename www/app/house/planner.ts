// The state of the Routes panel: which call of the route planner is being inspected, and which step of it is shown.

import { batch, computed, effect, signal } from '@preact/signals';
import type { Call, CallSummary, ReplayStep } from '#wasm';
import { clamp } from '../../core/numbers';
import type { Command, Point, Scenario } from '../../core/types';
import { queryWasm } from '../state/inspect';
import { tryOrReport } from '../state/notices';
import { isPlaying, pauseAt, session, tick } from '../state/stage';
import { enabledOverlays, panelId, preferredActorId } from '../state/view';
import type { House } from './house';
import { house, houseInfo } from './state';

export type { CallSummary, ReplayStep } from '#wasm';

export interface InspectedCall extends CallSummary {
  call: Call;
  house: House;
}

export type Phase = 'doors' | 'search' | 'chain' | 'smoothing' | 'route';

interface Step {
  phase: Phase;
  /** From 0 within the phase. */
  index: number;
}

const FIRST_STEP: Step = { phase: 'doors', index: 0 };
/** More steps than any call has. */
const ALL_STEPS = 2 ** 31;

export const inspectedCall = signal<InspectedCall>();
/** The step that the user went to. It names its phase, so that it stays there when tuning changes the number of steps. */
const wantedStep = signal(FIRST_STEP);

/** The latest calls up to this tick, oldest first. */
export const plannerCalls = computed(() => {
  if (!houseInfo.value) return [];
  return queryWasm((raw) => raw.plannerCalls()) ?? [];
});

function replayTo(step: number): ReplayStep | undefined {
  const inspected = inspectedCall.value;
  if (!inspected || inspected.house !== house.value) return undefined;
  return tryOrReport(() => session.value?.handle.use((raw) => raw.replayCall(inspected.call, step)));
}

const finalReplay = computed(() => replayTo(ALL_STEPS));

/** Every step of the inspected call, in order. */
export const steps = computed((): Step[] => {
  if (!inspectedCall.value || !finalReplay.value) return [];
  const { expansions, passes } = finalReplay.value;
  const scoredDoors = inspectedCall.value.call.doors.filter(({ score }) => score !== undefined);
  const lengths: [Phase, number][] = [
    ['doors', scoredDoors.length],
    ['search', expansions + 1],
    ['chain', 1],
    ['smoothing', passes ?? 0],
    ['route', passes === undefined ? 0 : 1],
  ];
  return lengths.flatMap(([phase, length]) => Array.from({ length }, (_, index) => ({ phase, index })));
});

/** The index in `steps` of the step that is shown: the nearest to the wanted one that this call has. */
export const stepIndex = computed(() => {
  const { phase, index } = wantedStep.value;
  const found = steps.value.findLastIndex((step) => step.phase === phase && step.index <= index);
  if (found >= 0) return found;
  return phase === 'doors' ? 0 : steps.value.length - 1;
});

export const currentStep = computed(() => steps.value[stepIndex.value]);

export const firstStepOf = (phase: Phase): number => steps.value.findIndex((step) => step.phase === phase);

/** The planner's state at the step that is shown. The wasm counts steps from the start of the search. */
export const replay = computed(() => replayTo(Math.max(0, stepIndex.value - firstStepOf('search'))));

export function goToStep(index: number): void {
  const step = steps.value[clamp(index, 0, steps.value.length - 1)];
  if (step) wantedStep.value = step;
}

/** Seeks to the call at that index of `plannerCalls`, and shows its first step. */
export function inspectCall(index: number): void {
  const summary = plannerCalls.value[index];
  const call = queryWasm((raw) => raw.plannerCall(index));
  if (!summary || !call || !house.value) return;
  const inspected = { ...summary, call, house: house.value };
  batch(() => {
    pauseAt(summary.tick);
    preferredActorId.value = summary.actor;
    wantedStep.value = FIRST_STEP;
    inspectedCall.value = inspected;
  });
}

/** Changes tuning values of the inspected call, if there is one. */
export function retune(values: Record<string, number>): void {
  const inspected = inspectedCall.value;
  if (!inspected) return;
  const tuning = inspected.call.tuning.map(([name, value]): Call['tuning'][number] => [name, values[name] ?? value]);
  inspectedCall.value = { ...inspected, call: { ...inspected.call, tuning } };
}

export function routeLength(points: Point[]): number {
  let length = 0;
  for (const [index, [x, y]] of points.entries()) {
    const previous = points[index - 1];
    if (previous) length += Math.hypot(x - previous[0], y - previous[1]);
  }
  return length;
}

/** A scenario of the house with only one person in it, who makes this one call and walks the route. */
export function scenarioOf({ house, actor, tick, call }: InspectedCall): Scenario {
  const { start, goal, near, obstacles } = call;
  const defaultOf = (name: string): number | undefined =>
    houseInfo.peek()?.tuning.find((setting) => setting.name === name)?.default;
  const changedTuning = call.tuning.filter(([name, value]) => value !== defaultOf(name));
  const commands: Command[] = [
    ...changedTuning.map(([name, value]) => ({ tick: 0, op: 'tune', name, value })),
    { tick: 0, op: 'put', actor, x: start[0], y: start[1] },
    { tick: 0, op: 'plan', actor, goal, near, obstacles },
  ];
  // People walk two pixels a tick, so a tick for each pixel leaves time for turning and stopping.
  const ticks = 20 + Math.ceil(routeLength(finalReplay.peek()?.points ?? []));
  const note = `The planner call that actor ${actor} made at tick ${tick}.`;
  return { walkbox: 1, ticks, floor: { house }, commands, view: { overlays: ['cover', 'route'], actor }, note };
}

// A call belongs to one tick of one house, so inspecting ends when either changes or the panel is left.
effect(() => {
  const inspected = inspectedCall.value;
  if (!inspected) return;
  const hasMovedOn = isPlaying.value || tick.value !== inspected.tick || house.value !== inspected.house;
  if (hasMovedOn || panelId.value !== 'routes') inspectedCall.value = undefined;
});

// Overlays are switched off while a call is inspected, because they would draw the finished route over its steps.
const isInspecting = computed(() => inspectedCall.value !== undefined);
effect(() => {
  if (!isInspecting.value) return;
  const before = enabledOverlays.peek();
  const none: string[] = [];
  enabledOverlays.value = none;
  return () => {
    const isUntouched = enabledOverlays.peek() === none;
    if (isUntouched) enabledOverlays.value = before;
  };
});
