// A house's Routes panel: the latest planner calls, one of them step by step, and the tuning values.

import { signal } from '@preact/signals';
import type { VNode } from 'preact';
import { playback } from '../state/stage';
import { selectedActorId } from '../state/view';
import { Switch } from '../ui/controls';
import { Section } from '../ui/layout';
import { type House, portalName } from './house';
import { house } from './state';
import { Stepper } from './Stepper';
import { type CallSummary, plannerCalls, inspectCall, inspectedCall } from './planner';
import { Tuning } from './Tuning';

const showsEveryone = signal(true);

function purpose(current: House, { reason, portal }: CallSummary): string {
  if (reason === 'aside') return 'steps aside';
  const verb = reason === 'reroute' ? 're-routes' : 'routes';
  const target = portal === undefined ? 'its goal' : portalName(current, portal);
  return `${verb} to ${target}`;
}

function Calls({ current }: { current: House }): VNode {
  const listed = [...plannerCalls.value.entries()].filter(
    ([, { actor }]) => showsEveryone.value || actor === selectedActorId.value,
  );
  const filter = (
    <Switch label="Everyone" value={showsEveryone.value} onChange={(all) => (showsEveryone.value = all)} />
  );
  return (
    <Section title="Planner calls" actions={filter}>
      <p class="hint">
        {listed.length > 0
          ? 'The latest up to this tick. Choose one to step through it.'
          : 'None yet. Send someone somewhere.'}
      </p>
      {/* Pausing keeps a row under the pointer until the click is over. */}
      <ul class="list house-calls" aria-label="Planner calls" onPointerDown={() => playback.pause()}>
        {listed.reverse().map(([index, call]) => (
          <li key={index}>
            <button onClick={() => inspectCall(index)}>
              <span class="hint">{call.tick}</span>
              <span>
                Actor {call.actor} {purpose(current, call)}
              </span>
              {!call.reached && <span class="hint bad">no route</span>}
            </button>
          </li>
        ))}
      </ul>
    </Section>
  );
}

export function PlannerPanel(): VNode | null {
  if (!house.value) return null;
  return (
    <>
      {inspectedCall.value ? <Stepper inspected={inspectedCall.value} /> : <Calls current={house.value} />}
      <Tuning />
    </>
  );
}
