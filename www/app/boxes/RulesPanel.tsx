// Switching rule sets, showing the other one as a ghost, and finding where the two first differ.

import { GitCompareArrows } from 'lucide-preact';
import type { VNode } from 'preact';
import type { FirstDifference } from '#wasm';
import type { Rules } from '../../core/types';
import { inBackground } from '../background';
import { type Answer, backgroundQuery } from '../background/query';
import { editScenario } from '../state/history';
import { pauseAt, rules, scenario, session } from '../state/stage';
import { preferredActorId, ghost, setOverlay } from '../state/view';
import { Button, Segmented, Switch } from '../ui/controls';
import { Section } from '../ui/layout';
import { RULE_NAMES } from '../ui/words';
import { otherRules, SideBySide } from './SideBySide';

const DESCRIPTIONS: Record<Rules, string> = {
  grogvm: 'GrogVM’s published model. It plans the whole route at once, and turns on the spot.',
  scummvm: 'What ScummVM 2.9 does, to the tick and the pixel. It plans one leg at a time.',
};

const difference = backgroundQuery(() => {
  void scenario.value;
  const current = session.value;
  return current && (async () => ({ first: await inBackground('Comparing the rules…', current, 'firstDifference') }));
});

function describe({ result, isPending }: Answer<{ first?: FirstDifference }>): string {
  if (!result) return isPending ? 'Comparing…' : 'Not compared.';
  if (!result.first) return 'The two agree at every tick so far. Take a walk to see them part.';
  return `They first differ at tick ${result.first.tick}, in actor ${result.first.actor}.`;
}

function showGhost(isOn: boolean): void {
  ghost.value = isOn;
  if (isOn) setOverlay('trail', true);
}

export function RulesPanel(): VNode {
  const other = RULE_NAMES[otherRules.value];
  const first = difference.value.result?.first;
  const jump = (): void => {
    showGhost(true);
    preferredActorId.value = first!.actor;
    pauseAt(first!.tick);
  };
  return (
    <>
      <Section title="Rule set">
        <Segmented
          label="Rule set"
          hideLabel
          value={rules.value}
          choices={Object.entries(RULE_NAMES) as [Rules, string][]}
          onChange={(chosen) => editScenario((now) => ({ ...now, rules: chosen }))}
        />
        <p class="hint">{DESCRIPTIONS[rules.value]} Switching replays the scenario to this same tick.</p>
      </Section>
      <Section title="Compare">
        <Switch label={`Show ${other} as a ghost`} value={ghost.value} onChange={showGhost} />
        <p>{describe(difference.value)}</p>
        {first && <Button label="Go to the first difference" Icon={GitCompareArrows} onClick={jump} />}
      </Section>
      <Section title="At this tick">
        <SideBySide />
      </Section>
    </>
  );
}
