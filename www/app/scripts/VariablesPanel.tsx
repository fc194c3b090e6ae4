// The game's variables and bits: what changed this tick, editing, and "Why?".

import { signal } from '@preact/signals';
import type { VNode } from 'preact';
import { recordLate } from '../state/recording';
import { playback } from '../state/stage';
import { NumberField, Segmented, Switch } from '../ui/controls';
import { scripts } from './library';
import { variableName } from './subjects';
import { type Values, values } from './values';
import { WhyButton } from './WhyButton';

const MAX_ROWS = 150;
const LIMIT = 2 ** 31;

const FILTERS = [
  ['game', 'The game’s'],
  ['engine', 'The engine’s'],
  ['changed', 'Changed'],
] as const;

type Filter = (typeof FILTERS)[number][0];

const HINTS: Record<Filter, string> = {
  game: 'Those that are not 0. Search by number for any other.',
  engine: 'Those that the engine itself reads or writes.',
  changed: 'Those that changed in this tick.',
};

const filter = signal<Filter>('game');
const search = signal('');
/** The one that was last edited stays in the list, even at 0. */
let lastEdited: string | undefined;

interface Variable {
  kind: 'variable' | 'bit';
  id: number;
  name: string;
  value: number;
  before: number;
}

function allVariables({ now, before }: Values, hasEveryBit: boolean): Variable[] {
  const [on, wereOn] = [new Set(now.bitsOn), new Set(before.bitsOn)];
  const bits = hasEveryBit ? [...Array(now.bitCount).keys()] : [...new Set([...on, ...wereOn])].sort((a, b) => a - b);
  return [
    ...now.variables.map((value, id): Variable => ({
      kind: 'variable',
      id,
      name: variableName(id),
      value,
      before: before.variables[id] ?? 0,
    })),
    ...bits.map((id): Variable => ({ kind: 'bit', id, name: `bit${id}`, value: +on.has(id), before: +wereOn.has(id) })),
  ];
}

function isListed({ kind, id, name, value, before }: Variable, wanted: string): boolean {
  if (/^\d+$/.test(wanted)) return id === Number(wanted);
  if (wanted) return name.toLowerCase().includes(wanted);
  if (filter.value === 'changed') return value !== before;
  const isEngines = kind === 'variable' && Boolean(scripts.value?.variableNames[id]);
  return filter.value === 'engine' ? isEngines : !isEngines && (value !== 0 || before !== 0 || name === lastEdited);
}

function Row({ kind, id, name, value, before }: Variable): VNode {
  const edit = (fields: object): void => {
    lastEdited = name;
    recordLate({ op: kind, [kind]: id, ...fields });
  };
  return (
    <li class={value === before ? 'value' : 'value changed'}>
      <span>
        <code>{name}</code> {value !== before && <span class="hint">was {before}</span>}
      </span>
      {kind === 'bit' ? (
        <Switch label={name} hideLabel value={value !== 0} onChange={(on) => edit({ on })} />
      ) : (
        <div onFocusIn={() => playback.pause()}>
          <NumberField
            label={name}
            hideLabel
            value={value}
            min={-LIMIT}
            max={LIMIT - 1}
            onChange={(to) => edit({ value: to })}
          />
        </div>
      )}
      <WhyButton subject={{ kind, id }} />
    </li>
  );
}

export function VariablesPanel(): VNode | null {
  if (!values.value) return null;
  const wanted = search.value.trim().toLowerCase();
  const listed = allVariables(values.value, wanted !== '').filter((variable) => isListed(variable, wanted));
  const choose = (chosen: Filter): void => {
    filter.value = chosen;
    search.value = '';
  };
  return (
    <div class="section">
      <input
        type="search"
        aria-label="Search variables"
        placeholder="Search by name or number"
        value={search}
        onInput={(event) => (search.value = event.currentTarget.value)}
      />
      <Segmented label="Variables to list" hideLabel value={filter.value} choices={FILTERS} onChange={choose} />
      {!wanted && <p class="hint">{HINTS[filter.value]} An edit is recorded as a command.</p>}
      <ul class="list values">
        {listed.slice(0, MAX_ROWS).map((variable) => (
          <Row key={variable.name} {...variable} />
        ))}
      </ul>
      {listed.length === 0 && <p class="hint">There are none.</p>}
      {listed.length > MAX_ROWS && (
        <p class="hint">
          These are the first {MAX_ROWS} of {listed.length}. Search for the rest.
        </p>
      )}
    </div>
  );
}
