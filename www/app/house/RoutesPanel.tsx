// The route tester: the latest planner calls, one of them step by step, and the tuning values.

import { signal } from '@preact/signals';
import type { VNode } from 'preact';
import { projector } from '../state/stage';
import { selectedId } from '../state/view';
import { Switch } from '../ui/controls';
import { Section } from '../ui/layout';
import { type House, portalName } from './house';
import { house } from './state';
import { Stepper } from './Stepper';
import { type CallHeading, calls, openCall, study } from './study';
import { Tuning } from './Tuning';

const showsEveryone = signal(true);

function purpose(current: House, { reason, portal }: CallHeading): string {
  if (reason === 'aside') return 'steps aside';
  return `${reason === 'reroute' ? 're-routes' : 'routes'} to ${portal === undefined ? 'its goal' : portalName(current, portal)}`;
}

function Calls({ of }: { of: House }): VNode {
  const listed = [...calls.value.entries()].filter(
    ([, { actor }]) => showsEveryone.value || actor === selectedId.value,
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
      <ul class="list house-calls" aria-label="Planner calls" onPointerDown={() => projector.pause()}>
        {listed.reverse().map(([index, call]) => (
          <li key={index}>
            <button onClick={() => openCall(index)}>
              <span class="hint">{call.tick}</span>
              <span>
                Actor {call.actor} {purpose(of, call)}
              </span>
              {!call.reached && <span class="hint bad">no route</span>}
            </button>
          </li>
        ))}
      </ul>
    </Section>
  );
}

export function RoutesPanel(): VNode | null {
  if (!house.value) return null;
  return (
    <>
      {study.value ? <Stepper of={study.value} /> : <Calls of={house.value} />}
      <Tuning />
    </>
  );
}
