// One planner call, a step at a time.

import { ArrowLeft, Download, Pause, Play, SquareArrowOutUpRight, StepBack, StepForward } from 'lucide-preact';
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { load } from '../state/history';
import { attempt } from '../state/notices';
import { Button, Segmented } from '../ui/controls';
import { download } from '../ui/download';
import { Facts, Section } from '../ui/layout';
import { count } from '../ui/words';
import { portalName } from './house';
import {
  goToStep,
  lengthOf,
  type Phase,
  place,
  type Replay,
  replay,
  scenarioOf,
  step,
  steps,
  type Study,
  study,
} from './study';
import { capital, signed } from './words';

const STEP_MS = 350;
const PHASES: Record<Phase, string> = {
  doors: 'Doors',
  search: 'Search',
  chain: 'Chain',
  smoothing: 'Smooth',
  route: 'Route',
};

function describe({ house, call }: Study, phase: Phase, index: number, state: Replay): string {
  switch (phase) {
    case 'doors': {
      const { portal, score = 0 } = call.doors[index]!;
      return `Scores spread from the goal, best first, and fall by one for each tile and each room. ${capital(portalName(house, portal))} gets ${signed(score)}.`;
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

function Transport(): VNode {
  const [isRunning, setRunning] = useState(false);
  const [now, last] = [step.value, steps.value.length - 1];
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
      <Button label="Previous step" Icon={StepBack} look="icon" onClick={() => stopAt(step.value - 1)} />
      <Button
        label={isRunning ? 'Stop the steps' : 'Run the steps'}
        Icon={isRunning ? Pause : Play}
        look="icon"
        onClick={toggle}
      />
      <Button label="Next step" Icon={StepForward} look="icon" onClick={() => stopAt(step.value + 1)} />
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

function Choice({ of: { house, call, portal: chosen } }: { of: Study }): VNode {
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
            <th>{capital(portalName(house, portal))}</th>
            <td>{signed(score)}</td>
            <td>{distance}</td>
            <td>{signed(score - distance)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Figures({ of: { obstacles, nodes, chain, points } }: { of: Replay }): VNode {
  const route = points.length > 0 ? `${lengthOf(points).toFixed(1)} pixels, ${count(points.length, 'point')}` : '–';
  return <Facts facts={Object.entries({ obstacles, rectangles: nodes, 'in the chain': chain, route })} />;
}

export function Stepper({ of }: { of: Study }): VNode | null {
  const [here, state] = [place.value, replay.value];
  if (!here || !state) return null;
  const phases = [...new Set(steps.value.map(({ phase }) => phase))];
  const save = (): void => download(`route-${of.tick}-actor-${of.actor}.json`, JSON.stringify(scenarioOf(of)));
  return (
    <Section
      title={`Actor ${of.actor} at tick ${of.tick}`}
      actions={<Button label="All calls" Icon={ArrowLeft} look="quiet" onClick={() => (study.value = undefined)} />}
    >
      <div class="house-phases">
        <Segmented
          label="Phase"
          bare
          value={here.phase}
          choices={phases.map((phase) => [phase, PHASES[phase]] as const)}
          onChange={(phase) => goToStep(steps.value.findIndex((other) => other.phase === phase))}
        />
      </div>
      <Transport />
      <p class="house-step" role="status">
        {describe(of, here.phase, here.index, state)}
      </p>
      {here.phase === 'doors' ? <Choice of={of} /> : <Figures of={state} />}
      <div class="row">
        <Button label="Save as scenario" Icon={Download} onClick={save} />
        <Button label="Open alone" Icon={SquareArrowOutUpRight} onClick={() => attempt(() => load(scenarioOf(of)))} />
      </div>
    </Section>
  );
}
