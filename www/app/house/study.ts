// The route tester's state: the planner call being studied, and how far through it the user has stepped.

import { batch, computed, effect, signal } from '@preact/signals';
import type { Command, Point, Scenario, Shape } from '../../core/types';
import { attempt } from '../state/notices';
import { ask, goTo, isPlaying, session, tick } from '../state/stage';
import { chosenActor, overlays, panelId } from '../state/view';
import { type Area, clamp, type House } from './house';
import { facts, house } from './state';

export interface CallHeading {
  actor: number;
  tick: number;
  reason: 'route' | 'reroute' | 'aside';
  reached: boolean;
  /** The portal that it leads to. */
  portal?: number;
}

export interface DoorRank {
  portal: number;
  /** Counted down from 0 at the goal. Missing for a portal that is no use. */
  score?: number;
  /** Tiles from the start, if it leads from there towards the goal. */
  distance?: number;
}

/** In pixels. */
interface Call {
  start: Point;
  goal: Area;
  near: boolean;
  obstacles: [area: Area, penalty: number][];
  tuning: [name: string, value: number][];
  /** In the order in which the scores reached them. */
  doors: DoorRank[];
  /** Where they spread from. */
  destination?: Area;
}

export interface Study extends CallHeading {
  call: Call;
  house: House;
}

export interface Replay {
  expansions: number;
  /** Missing if the goal cannot be reached. */
  passes?: number;
  obstacles: number;
  nodes: number;
  chain: number;
  points: Point[];
  perturbation?: number;
  shapes: Shape[];
}

export type Phase = 'doors' | 'search' | 'chain' | 'smoothing' | 'route';

interface Place {
  phase: Phase;
  index: number;
}

export const study = signal<Study>();
/** Kept by phase, so that it stays on the same part of the work when a tuning value changes the number of steps. */
const wanted = signal<Place>({ phase: 'doors', index: 0 });

export const calls = computed(
  () => (facts.value && ask(({ handle }) => handle.use((raw) => raw.plannerCalls() as CallHeading[]))) ?? [],
);

function replayTo(step: number): Replay | undefined {
  const current = study.value;
  if (!current || current.house !== house.value) return undefined;
  return attempt(() =>
    session.value?.handle.use((raw) => raw.replayCall(JSON.stringify(current.call), step) as Replay),
  );
}

const LAST_STEP = 2 ** 31;
export const finished = computed(() => replayTo(LAST_STEP));

export const steps = computed((): Place[] => {
  if (!study.value || !finished.value) return [];
  const { expansions, passes } = finished.value;
  const lengths: [Phase, number][] = [
    ['doors', study.value.call.doors.filter(({ score }) => score !== undefined).length],
    ['search', expansions + 1],
    ['chain', 1],
    ['smoothing', passes ?? 0],
    ['route', passes === undefined ? 0 : 1],
  ];
  return lengths.flatMap(([phase, length]) => Array.from({ length }, (_, index) => ({ phase, index })));
});

export const step = computed(() => {
  const { phase, index } = wanted.value;
  const found = steps.value.findLastIndex((other) => other.phase === phase && other.index <= index);
  return found >= 0 ? found : phase === 'doors' ? 0 : steps.value.length - 1;
});

export const place = computed(() => steps.value[step.value]);

/** While the doors are being scored, the search has yet to begin. */
export const replay = computed(() =>
  replayTo(Math.max(0, step.value - steps.value.findIndex(({ phase }) => phase === 'search'))),
);

export function goToStep(target: number): void {
  wanted.value = steps.value[clamp(target, 0, steps.value.length - 1)] ?? wanted.value;
}

/** Winds the stage to the call at that place in `calls`, and starts on it. */
export function openCall(index: number): void {
  const heading = calls.value[index];
  const call = ask(({ handle }) => handle.use((raw) => raw.plannerCall(index) as Call | undefined));
  if (!heading || !call || !house.value) return;
  const opened = { ...heading, call, house: house.value };
  batch(() => {
    goTo(heading.tick);
    chosenActor.value = heading.actor;
    wanted.value = { phase: 'doors', index: 0 };
    study.value = opened;
  });
}

export function retune(values: Record<string, number>): void {
  if (!study.value) return;
  const tuning = study.value.call.tuning.map(([name, value]): [string, number] => [name, values[name] ?? value]);
  study.value = { ...study.value, call: { ...study.value.call, tuning } };
}

/** The house with nobody in it but one person, who makes this one call and walks the route. */
export function scenarioOf({ house, actor, tick, call }: Study): Scenario {
  const { start, goal, near, obstacles } = call;
  const isChanged = ([name, value]: [string, number]): boolean =>
    facts.peek()?.tuning.find((setting) => setting.name === name)?.default !== value;
  const commands: Command[] = [
    ...call.tuning.filter(isChanged).map(([name, value]) => ({ tick: 0, op: 'tune', name, value })),
    { tick: 0, op: 'put', actor, x: start[0], y: start[1] },
    { tick: 0, op: 'plan', actor, goal, near, obstacles },
  ];
  // People walk two pixels a tick, and this leaves as long again for turning and stopping.
  const ticks = 20 + Math.ceil(lengthOf(finished.peek()?.points ?? []));
  const note = `The planner call that actor ${actor} made at tick ${tick}.`;
  return { walkbox: 1, ticks, floor: { house }, commands, view: { overlays: ['cover', 'route'], actor }, note };
}

export const lengthOf = (points: Point[]): number =>
  points.slice(1).reduce((sum, [x, y], index) => sum + Math.hypot(x - points[index]![0], y - points[index]![1]), 0);

// A study belongs to one tick of one house.
effect(() => {
  const current = study.value;
  if (!current) return;
  const hasMovedOn = isPlaying.value || tick.value !== current.tick || house.value !== current.house;
  if (hasMovedOn || panelId.value !== 'routes') study.value = undefined;
});

// The layers would give away the answer, and hide the steps towards it.
const isStudying = computed(() => study.value !== undefined);
effect(() => {
  if (!isStudying.value) return;
  const [before, none] = [overlays.peek(), [] as string[]];
  overlays.value = none;
  return () => {
    if (overlays.peek() === none) overlays.value = before;
  };
});
