// One planner call, a step at a time.

import { ArrowLeft, Download, Pause, Play, SquareArrowOutUpRight, StepBack, StepForward } from 'lucide-preact';
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { download } from '../../core/download';
import { loadScenario } from '../state/history';
import { tryOrReport } from '../state/notices';
import { Button, Segmented } from '../ui/controls';
import { Facts, Section } from '../ui/layout';
import { count } from '../ui/words';
import { portalName } from './house';
import {
  firstStepOf,
  goToStep,
  routeLength,
  type Phase,
  currentStep,
  type ReplayStep,
  replay,
  scenarioOf,
  stepIndex,
  steps,
  type InspectedCall,
  inspectedCall,
} from './planner';
import { capitalise, signed } from './words';

const STEP_MS = 350;
const PHASE_TITLES: Record<Phase, string> = {
  doors: 'Doors',
  search: 'Search',
  chain: 'Chain',
  smoothing: 'Smooth',
  route: 'Route',
};

function describe({ house, call }: InspectedCall, phase: Phase, index: number, state: ReplayStep): string {
  switch (phase) {
    case 'doors': {
      const { portal, score = 0 } = call.doors[index]!;
      return `Scores spread from the goal, best first, and fall by one for each tile and each room. ${capitalise(portalName(house, portal))} gets ${signed(score)}.`;
    }
    case 'search':
      return index === 0
        ? 'The obstacles are widened by the walker’s size, and the first rectangle grows round the start.'
        : `Expansion ${index} of ${state.expansions}: neighbours grow round the most promising rectangle. The dashed ones are still open.`;
    case 'chain':
      return state.passes === undefined
        ? 'No open rectangle is left, so there is no route. This chain comes nearest.'
        : 'The chain reaches the goal. The route starts out through the upper left end of each shared edge.';
    case 'smoothing':
      return `Pass ${index + 1} of ${state.passes}: each point slides along its edge, ${count(state.perturbation ?? 0, 'pixel')} at a time, while that helps.`;
    case 'route':
      return 'Needless points are dropped, and corners are rounded where there is room.';
  }
}

function StepControls(): VNode {
  const [isRunning, setRunning] = useState(false);
  const now = stepIndex.value;
  const last = steps.value.length - 1;
  useEffect(() => {
    if (!isRunning || now === last) return setRunning(false);
    const timer = setTimeout(() => goToStep(now + 1), STEP_MS);
    return () => clearTimeout(timer);
  }, [isRunning, now, last]);
  const stopAt = (target: number): void => {
    setRunning(false);
    goToStep(target);
  };
  const toggle = (): void => {
    if (now === last) goToStep(0);
    setRunning(!isRunning);
  };
  return (
    <div class="house-transport">
      <Button label="Previous step" Icon={StepBack} variant="icon" onClick={() => stopAt(stepIndex.value - 1)} />
      <Button
        label={isRunning ? 'Stop the steps' : 'Run the steps'}
        Icon={isRunning ? Pause : Play}
        variant="icon"
        onClick={toggle}
      />
      <Button label="Next step" Icon={StepForward} variant="icon" onClick={() => stopAt(stepIndex.value + 1)} />
      <input
        type="range"
        aria-label="Step"
        min={0}
        max={last}
        value={now}
        onInput={(event) => stopAt(event.currentTarget.valueAsNumber)}
      />
      <span class="hint">
        {now + 1} / {last + 1}
      </span>
    </div>
  );
}

/** The doors out of the starting room, with the sums that chose among them. */
function DoorTable({ house, call, portal: chosen }: InspectedCall): VNode {
  const exits = call.doors.filter(({ distance }) => distance !== undefined).sort((a, b) => a.portal - b.portal);
  return (
    <table class="table house-doors">
      <thead>
        <tr>
          {['Way out', 'Score', 'Distance', 'Total'].map((title) => (
            <th key={title}>{title}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {exits.map(({ portal, score = 0, distance = 0 }) => (
          <tr key={portal} aria-current={portal === chosen}>
            <th>{capitalise(portalName(house, portal))}</th>
            <td>{signed(score)}</td>
            <td>{distance}</td>
            <td>{signed(score - distance)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function SearchCounts({ obstacles, nodes, chain, points }: ReplayStep): VNode {
  const route = points.length > 0 ? `${routeLength(points).toFixed(1)} pixels, ${count(points.length, 'point')}` : '–';
  return <Facts facts={Object.entries({ obstacles, rectangles: nodes, 'in the chain': chain, route })} />;
}

export function Stepper({ inspected }: { inspected: InspectedCall }): VNode | null {
  const step = currentStep.value;
  const state = replay.value;
  if (!step || !state) return null;
  const phases = [...new Set(steps.value.map(({ phase }) => phase))];
  const save = (): void =>
    download(`route-${inspected.tick}-actor-${inspected.actor}.json`, JSON.stringify(scenarioOf(inspected)));
  return (
    <Section
      title={`Actor ${inspected.actor} at tick ${inspected.tick}`}
      actions={
        <Button label="All calls" Icon={ArrowLeft} variant="quiet" onClick={() => (inspectedCall.value = undefined)} />
      }
    >
      <div class="house-phases">
        <Segmented
          label="Phase"
          hideLabel
          value={step.phase}
          choices={phases.map((phase) => [phase, PHASE_TITLES[phase]] as const)}
          onChange={(phase) => goToStep(firstStepOf(phase))}
        />
      </div>
      <StepControls />
      <p class="house-step" role="status">
        {describe(inspected, step.phase, step.index, state)}
      </p>
      {step.phase === 'doors' ? <DoorTable {...inspected} /> : <SearchCounts {...state} />}
      <div class="row">
        <Button label="Save as scenario" Icon={Download} onClick={save} />
        <Button
          label="Open alone"
          Icon={SquareArrowOutUpRight}
          onClick={() => tryOrReport(() => loadScenario(scenarioOf(inspected)))}
        />
      </div>
    </Section>
  );
}
