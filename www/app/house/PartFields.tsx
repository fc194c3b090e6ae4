// The fields of the selected wall, portal or object.

import { RotateCw, Trash2 } from 'lucide-preact';
import type { VNode } from 'preact';
import { Button, NumberField, Select, Switch } from '../ui/controls';
import { Facts, Section } from '../ui/layout';
import { removeSelection, turnSelection } from './buildTool';
import { CATALOGUE } from './catalogue';
import { setObject, setPortal } from './changes';
import {
  partArea,
  type House,
  type HouseObject,
  MAX_LANES,
  MAX_OBJECT_SIDE,
  type PartId,
  type Portal,
  portalName,
} from './house';
import { editHouse } from './state';
import { capitalise, choicesOf } from './words';

interface Props {
  house: House;
  part: PartId;
}

function PortalFields({ house, part }: Props): VNode {
  const { kind = 'door', width = 1, cost = 0, locked = false } = house.portals![part.index]!;
  const set = (fields: Partial<Portal>): void => editHouse(setPortal(part.index, fields), part);
  return (
    <>
      <div class="fields three">
        <Select
          label="Kind"
          value={kind}
          choices={choicesOf(['door', 'stairs', 'window'] as const)}
          onChange={(kind) => set({ kind })}
        />
        <NumberField label="Lanes" value={width} min={1} max={MAX_LANES} onChange={(width) => set({ width })} />
        <NumberField label="Cost in tiles" value={cost} min={0} max={255} onChange={(cost) => set({ cost })} />
      </div>
      <Switch label="Locked from the start" value={locked} onChange={(locked) => set({ locked })} />
    </>
  );
}

function ObjectFields({ house, part }: Props): VNode {
  const object = house.objects![part.index]!;
  const { kind, size: [width, depth] = [1, 1], walkable = false, penalty = 0 } = object;
  const set = (fields: Partial<HouseObject>): void => editHouse(setObject(part.index, fields), part);
  const range = (axis: 0 | 1): { min: number; max: number } => ({
    min: 1,
    max: Math.min(house.size[axis], MAX_OBJECT_SIDE),
  });
  return (
    <>
      <div class="fields">
        <Select
          label="Kind"
          value={kind}
          choices={choicesOf(Object.keys(CATALOGUE))}
          onChange={(kind) => set({ kind })}
        />
        <div class="fields">
          <NumberField label="Across" value={width} {...range(0)} onChange={(width) => set({ size: [width, depth] })} />
          <NumberField label="Down" value={depth} {...range(1)} onChange={(depth) => set({ size: [width, depth] })} />
        </div>
      </div>
      {object.in === undefined ? (
        <Switch label="Can be walked over" value={walkable} onChange={(walkable) => set({ walkable, penalty: 0 })} />
      ) : (
        <p class="hint">
          It lies on {house.objects![object.in]!.kind} {object.in}, so it is no obstacle of its own.
        </p>
      )}
      {walkable && (
        <NumberField
          label="Penalty: extra steps for each step on it"
          value={penalty}
          min={0}
          max={100}
          onChange={(penalty) => set({ penalty })}
        />
      )}
    </>
  );
}

function WallFields({ house, part }: Props): VNode {
  const [left, top, right, bottom] = partArea(house, part)!;
  return <Facts facts={[['corners', `${left}, ${top} to ${right}, ${bottom}`]]} />;
}

function partName(house: House, { list, index }: PartId): string {
  if (list === 'portals') return portalName(house, index);
  const kind = list === 'walls' ? 'wall' : house.objects![index]!.kind;
  return `${kind} ${index}`;
}

export function PartFields({ house, part }: Props): VNode {
  const { list } = part;
  const Fields = { walls: WallFields, portals: PortalFields, objects: ObjectFields }[list];

  const actions = (
    <div class="row">
      {list === 'objects' && <Button label="Turn" Icon={RotateCw} variant="icon" onClick={turnSelection} />}
      <Button label="Remove" Icon={Trash2} variant="icon" onClick={removeSelection} />
    </div>
  );
  return (
    <Section title={capitalise(partName(house, part))} actions={actions}>
      <Fields house={house} part={part} />
    </Section>
  );
}
