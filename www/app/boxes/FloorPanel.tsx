// The room's boxes, its matrix and its objects, and the commands that change them.

import { Footprints, RefreshCw } from 'lucide-preact';
import type { VNode } from 'preact';
import { RouteChanges } from '../scripts/RouteChanges';
import { WhyButton } from '../scripts/WhyButton';
import { type BoxFacts, boxes, type ObjectFacts, objects } from '../state/inspect';
import { record, recordMove } from '../state/recording';
import { isPlay } from '../state/stage';
import { selectedActorId } from '../state/view';
import { Button, Select, Switch } from '../ui/controls';
import { Section } from '../ui/layout';
import { count } from '../ui/words';
import { highlightOnHover, boxOutline, objectOutline } from './highlight';
import { Matrix } from './Matrix';

/** The bit of a box's flags that locks it. */
const LOCKED = 0x80;

function BoxRow({ box: { id, mask, flags, scale, slot } }: { box: BoxFacts }): VNode {
  const toggleLock = (): void => void record([{ op: 'box-flags', box: id, flags: flags ^ LOCKED }]);
  return (
    <tr {...highlightOnHover(() => boxOutline(id))}>
      <th scope="row">{id}</th>
      <td>{mask || '–'}</td>
      <td>{slot === undefined ? scale || '–' : `slot ${slot}`}</td>
      <td>{flags ? `0x${flags.toString(16).padStart(2, '0')}` : '–'}</td>
      <td>
        <Switch label={`Lock box ${id}`} hideLabel value={(flags & LOCKED) !== 0} onChange={toggleLock} />
      </td>
      {isPlay.value && (
        <td>
          <WhyButton subject={{ kind: 'boxFlags', id }} />
        </td>
      )}
    </tr>
  );
}

function Boxes(): VNode {
  if (boxes.value.length === 0)
    return <p class="section hint">This room has no boxes, so actors walk in straight lines.</p>;
  const rebuild = <Button label="Rebuild" Icon={RefreshCw} onClick={() => record([{ op: 'rebuild-matrix' }])} />;
  return (
    <>
      <Section title={count(boxes.value.length, 'box', 'boxes')}>
        <div class="scrolling">
          <table class="table">
            <thead>
              <tr>
                {['Box', 'Mask', 'Scale', 'Flags', 'Locked'].map((title) => (
                  <th key={title} scope="col">
                    {title}
                  </th>
                ))}
                {isPlay.value && <td />}
              </tr>
            </thead>
            <tbody>
              {boxes.value.map((box) => (
                <BoxRow key={box.id} box={box} />
              ))}
            </tbody>
          </table>
        </div>
      </Section>
      <RouteChanges />
      <Section title="Matrix" actions={rebuild}>
        <Matrix />
      </Section>
    </>
  );
}

function ObjectRow({ object: { id, name, state, pictured } }: { object: ObjectFacts }): VNode {
  const title = name || `object ${id}`;
  const states = [...new Set([0, state, ...pictured])].sort((a, b) => a - b);
  const actor = selectedActorId.value;
  return (
    <li class="object" {...highlightOnHover(() => objectOutline(id))}>
      <span>
        {name} <span class="hint">{id}</span>
      </span>
      {states.length > 1 && (
        <Select
          label={`State of ${title}`}
          hideLabel
          value={state}
          choices={states.map((value) => [value, `State ${value}`])}
          onChange={(value) => record([{ op: 'object-state', object: id, state: value }])}
        />
      )}
      {states.length > 1 && <WhyButton subject={{ kind: 'objectState', id }} />}
      <Button
        label={`Walk to ${title}`}
        Icon={Footprints}
        variant="icon"
        disabled={actor === undefined}
        onClick={() => recordMove({ op: 'walk-to-object', actor: actor!, object: id })}
      />
    </li>
  );
}

export function FloorPanel(): VNode {
  return (
    <>
      <Boxes />
      {objects.value.length > 0 && (
        <Section title={count(objects.value.length, 'object')}>
          <ul class="list">
            {objects.value.map((object, index) => (
              <ObjectRow key={index} object={object} />
            ))}
          </ul>
        </Section>
      )}
    </>
  );
}
