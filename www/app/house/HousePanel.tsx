// The editor's panel: brushes, the selected part, the lot and its people.

import { FilePlus2, MoveRight, Shuffle, UserPlus } from 'lucide-preact';
import type { VNode } from 'preact';
import type { Scenario } from '../../core/types';
import { loadScenario } from '../state/history';
import { tryOrReport } from '../state/notices';
import { unusedActorId } from '../basics/actors';
import { record, recordMove, recordAsLast } from '../state/recording';
import { playback } from '../state/stage';
import { preferredActorId, selectedActorId, toolId } from '../state/view';
import { Button, type Choice, NumberField, Segmented, Select } from '../ui/controls';
import { Section } from '../ui/layout';
import { count, FACINGS } from '../ui/words';
import { BRUSHES } from './brushes';
import { CATALOGUE } from './catalogue';
import { changeHouse, builtSize } from './changes';
import { type Crowd, FLOORINGS, type House, MAX_LOT_SIDE, TILE_PIXELS } from './house';
import { PartFields } from './PartFields';
import {
  type BrushName,
  brushName,
  houseInfo,
  flooring,
  house,
  objectFacing,
  objectKind,
  editHouse,
  selectedPart,
} from './state';
import { choicesOf } from './words';

const EMPTY_LOT: Scenario = {
  walkbox: 1,
  ticks: 40,
  floor: { house: { size: [27, 17], floors: [{ kind: 'grass', at: [0, 0] }], crowd: 'planned' } satisfies House },
  commands: [{ tick: 0, op: 'put', actor: 1, x: 162, y: 102 }],
};

const CROWDS: Choice<Crowd>[] = [
  ['planned', 'Planned'],
  ['local', 'Local'],
];

const CROWD_HINTS: Record<Crowd, string> = {
  planned: 'People book their routes ahead and make way for each other, so everyone arrives who can.',
  local: 'People deal with each other only when they meet, and can jam in a narrow place.',
};

function pickBrush(name: BrushName): void {
  brushName.value = name;
  toolId.value = 'build';
}

export function newHouse(): void {
  playback.pause();
  tryOrReport(() => loadScenario(EMPTY_LOT));
  pickBrush('room');
}

function Brushes(): VNode {
  const activeBrush = toolId.value === 'build' ? brushName.value : undefined;
  return (
    <Section title="Build" actions={<Button label="New house" Icon={FilePlus2} onClick={newHouse} />}>
      <div class="house-brushes" role="group" aria-label="Brush">
        {Object.entries(BRUSHES).map(([name, { title, Icon }]) => (
          <Button
            key={name}
            label={title}
            Icon={Icon}
            pressed={name === activeBrush}
            onClick={() => pickBrush(name as BrushName)}
          />
        ))}
      </div>
      {activeBrush === 'object' && (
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
      {activeBrush === 'floor' && (
        <Select
          label="Floor to lay"
          value={flooring.value}
          choices={choicesOf(FLOORINGS)}
          onChange={(kind) => (flooring.value = kind)}
        />
      )}
    </Section>
  );
}

function Summary({ house: { portals = [], objects = [] } }: { house: House }): VNode {
  const counts = [
    count(houseInfo.value?.rooms ?? 0, 'room'),
    count(portals.length, 'portal'),
    count(objects.length, 'object'),
  ];
  return <span class="hint house-summary">{counts.join(' · ')}</span>;
}

function Lot({ house }: { house: House }): VNode {
  const [width, height] = house.size;
  const minSize = builtSize(house);
  const resize = (...size: House['size']): void => editHouse(changeHouse(() => ({ size })));
  return (
    <Section title="Lot" actions={<Summary house={house} />}>
      <div class="fields">
        <NumberField
          label="Tiles across"
          value={width}
          min={minSize[0]}
          max={MAX_LOT_SIDE}
          onChange={(width) => resize(width, height)}
        />
        <NumberField
          label="Tiles down"
          value={height}
          min={minSize[1]}
          max={MAX_LOT_SIDE}
          onChange={(height) => resize(width, height)}
        />
      </div>
    </Section>
  );
}

function addPerson({ size: [width, height] }: House): void {
  const actor = unusedActorId();
  const put = { op: 'put', actor, x: (width * TILE_PIXELS) / 2, y: (height * TILE_PIXELS) / 2 };
  if (!record([put, { op: 'errands', actor }])) return;
  preferredActorId.value = actor;
  playback.play();
}

function runErrands(actor: number): void {
  if (recordAsLast({ op: 'errands', actor })) playback.play();
}

function People({ house }: { house: House }): VNode {
  const actor = selectedActorId.value;
  const { crowd = 'local' } = house;
  return (
    <Section title="People" actions={<Button label="Add person" Icon={UserPlus} onClick={() => addPerson(house)} />}>
      <Segmented
        label="Crowd"
        value={crowd}
        choices={CROWDS}
        onChange={(crowd) => editHouse(changeHouse(() => ({ crowd })))}
      />
      <p class="hint">{CROWD_HINTS[crowd]}</p>
      <p class="hint">A new person runs errands, from one piece of furniture to the next, until sent somewhere else.</p>
      {actor !== undefined && (
        <div class="row">
          <span>Actor {actor}</span>
          <Button label="Run errands" Icon={Shuffle} onClick={() => runErrands(actor)} />
          <Button
            label="Step ahead"
            Icon={MoveRight}
            title="A delta move of one tile"
            onClick={() => recordMove({ op: 'delta-move', actor, distance: TILE_PIXELS })}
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
      {selectedPart.value && <PartFields house={house.value} part={selectedPart.value} />}
      <Lot house={house.value} />
      <People house={house.value} />
    </>
  );
}
