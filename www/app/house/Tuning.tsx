// The tuning values. A change holds from this tick on, and for the call that is being inspected.

import { RotateCcw } from 'lucide-preact';
import type { VNode } from 'preact';
import type { Setting } from '#wasm';
import type { Command, Scenario } from '../../core/types';
import { editScenario } from '../state/history';
import { tick } from '../state/stage';
import { Button, NumberField } from '../ui/controls';
import { Section } from '../ui/layout';
import { houseInfo } from './state';
import { retune, inspectedCall } from './planner';

/** For each tuning value: a title, a tooltip, and where its slider ends if the rest of its range is seldom wanted. */
const KNOBS: Record<string, [title: string, meaning: string, sliderMax?: number]> = {
  'max-side': ['Largest rectangle', 'The longest side of a rectangle, in pixels', 240],
  greed: ['Greed', 'The weight of the estimate, in percent: 0 searches all round, and over 100 hurries'],
  perturbation: ['Perturbation', 'How far smoothing first moves a point, in pixels; 0 leaves the route rough'],
  corner: ['Corner', 'Pixels over which a corner is rounded'],
  ignorance: ['Ignorance', 'People this many pixels from the goal are left out of a second attempt'],
  'look-ahead': ['Look-ahead', 'Pixels along its route in which a walker looks for people'],
  ramp: ['Speed ramp', 'Ticks from standing to full speed'],
  turn: ['Turn rate', 'Sixteenths of a circle in a tick'],
  wait: ['Wait', 'Ticks spent waiting for someone who is moving, before going round'],
  patience: ['Patience', 'Ticks of being held up in one room before a door or a goal is given up', 1200],
};

/** Replaced as each drag starts, so that the changes of one drag are one step to undo. */
let dragUndoGroup = {};

/** Sets tuning values from this tick on, in place of any later changes to them. */
function tune(values: Record<string, number>, undoGroup?: unknown): void {
  const now = tick.peek();
  const isReplaced = (old: Command): boolean => old.op === 'tune' && old.tick >= now && (old.name as string) in values;
  const added = Object.entries(values).map(([name, value]) => ({ tick: now, op: 'tune', name, value }));
  const change = (scenario: Scenario): Scenario => {
    const kept = (scenario.commands ?? []).filter((old) => !isReplaced(old));
    return { ...scenario, commands: [...kept, ...added].sort((a, b) => a.tick - b.tick) };
  };
  if (editScenario(change, undoGroup)) retune(values);
}

function Knob({ name, value, min, max }: Setting): VNode {
  const [title = name, meaning, sliderMax = max] = KNOBS[name] ?? [];
  return (
    <div class="house-knob" title={meaning}>
      <label for={`knob-${name}`}>{title}</label>
      <input
        type="range"
        id={`knob-${name}`}
        {...{ min, value }}
        max={sliderMax}
        onPointerDown={() => (dragUndoGroup = {})}
        onFocus={() => (dragUndoGroup = {})}
        onInput={(event) => tune({ [name]: event.currentTarget.valueAsNumber }, dragUndoGroup)}
      />
      <NumberField
        label={`${title}, exactly`}
        hideLabel
        {...{ value, min, max }}
        onChange={(value) => tune({ [name]: value })}
      />
    </div>
  );
}

export function Tuning(): VNode {
  const inspectedValues = new Map(inspectedCall.value?.call.tuning);
  const order = Object.keys(KNOBS);
  const settings = (houseInfo.value?.tuning ?? [])
    .map((setting) => ({ ...setting, value: inspectedValues.get(setting.name) ?? setting.value }))
    .sort((a, b) => order.indexOf(a.name) - order.indexOf(b.name));
  const changed = settings.filter((setting) => setting.value !== setting.default);
  const reset = (): void => tune(Object.fromEntries(changed.map((setting) => [setting.name, setting.default])));
  return (
    <Section
      title="Tuning"
      actions={
        <Button label="Reset" Icon={RotateCcw} variant="quiet" disabled={changed.length === 0} onClick={reset} />
      }
    >
      <div class="house-knobs">
        {settings.map((setting) => (
          <Knob key={setting.name} {...setting} />
        ))}
      </div>
      <p class="hint">A change holds from this tick on, and is kept in the scenario.</p>
    </Section>
  );
}
