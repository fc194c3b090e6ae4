// The editor's panel: brushes, the selected part, the lot and its people.

import { FilePlus2, MoveRight, Shuffle, UserPlus } from 'lucide-preact';
import type { VNode } from 'preact';
import type { Scenario } from '../../core/types';
import { load } from '../state/history';
import { attempt } from '../state/notices';
import { record, send, takeOver } from '../state/recording';
import { projector, scenario } from '../state/stage';
import { chosenActor, selectedId, toolId } from '../state/view';
import { Button, NumberField, Segmented, Select } from '../ui/controls';
import { Section } from '../ui/layout';
import { count, FACINGS } from '../ui/words';
import { BRUSHES } from './brushes';
import { CATALOGUE } from './catalogue';
import { alter, builtSize } from './changes';
import { FLOOR_KINDS, type House, MAX_SIDE, TILE } from './house';
import { PartFields } from './PartFields';
import {
  type BrushName,
  brushName,
  facts,
  floorKind,
  house,
  objectFacing,
  objectKind,
  rebuild,
  selection,
} from './state';
import { choicesOf } from './words';

const EMPTY_LOT: Scenario = {
  walkbox: 1,
  ticks: 40,
  floor: { house: { size: [27, 17], floors: [{ kind: 'grass', at: [0, 0] }] } satisfies House },
  commands: [{ tick: 0, op: 'put', actor: 1, x: 162, y: 102 }],
};

function takeUp(name: BrushName): void {
  brushName.value = name;
  toolId.value = 'build';
}

function startAfresh(): void {
  projector.pause();
  attempt(() => load(EMPTY_LOT));
  takeUp('room');
}

function Brushes(): VNode {
  const inHand = toolId.value === 'build' ? brushName.value : undefined;
  return (
    <Section title="Build" actions={<Button label="New house" Icon={FilePlus2} onClick={startAfresh} />}>
      <div class="house-brushes" role="group" aria-label="Brush">
        {Object.entries(BRUSHES).map(([name, { title, Icon }]) => (
          <Button
            key={name}
            label={title}
            Icon={Icon}
            pressed={name === inHand}
            onClick={() => takeUp(name as BrushName)}
          />
        ))}
      </div>
      {inHand === 'object' && (
        <>
          <Select
            label="Object to place"
            value={objectKind.value}
            choices={choicesOf(Object.keys(CATALOGUE))}
            onChange={(kind) => (objectKind.value = kind)}
          />
          <Segmented
            label="Facing"
            value={objectFacing.value}
            choices={FACINGS}
            onChange={(facing) => (objectFacing.value = facing)}
          />
        </>
      )}
      {inHand === 'floor' && (
        <Select
          label="Floor to lay"
          value={floorKind.value}
          choices={choicesOf(FLOOR_KINDS)}
          onChange={(kind) => (floorKind.value = kind)}
        />
      )}
    </Section>
  );
}

function Summary({ house: { portals = [], objects = [] } }: { house: House }): VNode {
  const counts = [
    count(facts.value?.rooms ?? 0, 'room'),
    count(portals.length, 'portal'),
    count(objects.length, 'object'),
  ];
  return <span class="hint house-summary">{counts.join(' · ')}</span>;
}

function Lot({ house }: { house: House }): VNode {
  const [[width, height], least] = [house.size, builtSize(house)];
  const resize = (...size: House['size']): void => rebuild(alter(() => ({ size })));
  return (
    <Section title="Lot" actions={<Summary house={house} />}>
      <div class="fields">
        <NumberField
          label="Tiles across"
          value={width}
          min={least[0]}
          max={MAX_SIDE}
          onChange={(width) => resize(width, height)}
        />
        <NumberField
          label="Tiles down"
          value={height}
          min={least[1]}
          max={MAX_SIDE}
          onChange={(height) => resize(width, height)}
        />
      </div>
    </Section>
  );
}

function addPerson({ size: [width, height] }: House): void {
  const actor = 1 + (scenario.peek().commands ?? []).reduce((most, { actor = 0 }) => Math.max(most, actor), 0);
  const put = { op: 'put', actor, x: (width * TILE) / 2, y: (height * TILE) / 2 };
  if (!record([put, { op: 'errands', actor }])) return;
  chosenActor.value = actor;
  projector.play();
}

function People({ house }: { house: House }): VNode {
  const actor = selectedId.value;
  return (
    <Section title="People" actions={<Button label="Add person" Icon={UserPlus} onClick={() => addPerson(house)} />}>
      <p class="hint">A new person runs errands, from one piece of furniture to the next, until sent somewhere else.</p>
      {actor !== undefined && (
        <div class="row">
          <span>Actor {actor}</span>
          <Button
            label="Run errands"
            Icon={Shuffle}
            onClick={() => takeOver({ op: 'errands', actor }) && projector.play()}
          />
          <Button
            label="Step ahead"
            Icon={MoveRight}
            title="A delta move of one tile"
            onClick={() => send({ op: 'delta-move', actor, distance: TILE })}
          />
        </div>
      )}
    </Section>
  );
}

export function HousePanel(): VNode | null {
  if (!house.value) return null;
  return (
    <>
      <Brushes />
      {selection.value && <PartFields house={house.value} part={selection.value} />}
      <Lot house={house.value} />
      <People house={house.value} />
    </>
  );
}
