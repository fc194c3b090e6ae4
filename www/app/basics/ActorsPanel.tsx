// The actors in the room: who is selected, what can be set on it, and what its walker and limbs are doing.

import { Plus, Trash2 } from 'lucide-preact';
import type { VNode } from 'preact';
import type { Actor } from '../../core/types';
import { LimbStream } from '../costumes/LimbStream';
import { type ActorFacts, actorFacts, room } from '../state/inspect';
import { record, takeOver } from '../state/recording';
import { actors, floorKind, session } from '../state/stage';
import { selected } from '../state/view';
import { Button, type Choice, NumberField, Segmented, Select, Switch } from '../ui/controls';
import { Facts, Section } from '../ui/layout';
import { choreName, FACINGS } from '../ui/words';
import { addActor, selectActor } from './cast';

const FACE_AT_ONCE = 248;
const MAX_COORDINATE = 32767;

/** The choices, with `present` among them even if it is not one. */
function including(present: number, values: number[], name: (value: number) => string): Choice<number>[] {
  return [...new Set([...values, present])].sort((a, b) => a - b).map((value) => [value, name(value)]);
}

function Settings({ actor, facts }: { actor: Actor; facts: ActorFacts }): VNode {
  const order = (op: string, fields = {}): void => void record([{ op, actor: actor.id, ...fields }]);
  const [speedX, speedY] = facts.speed;
  const costumes = session.value?.game?.info.costumes;
  const planes = Array.from({ length: (room.value?.planes ?? 0) + 1 }, (_, plane) => plane);
  const isFromAbove = floorKind.value === 'house' && room.value?.id === undefined;
  const anywhere = { min: -MAX_COORDINATE, max: MAX_COORDINATE };
  return (
    <>
      <div class="fields">
        {costumes && !isFromAbove && (
          <>
            <Select
              label="Costume"
              value={facts.costume ?? -1}
              choices={including(facts.costume ?? -1, costumes, (id) => (id < 0 ? 'None' : `${id}`))}
              onChange={(costume) => order('costume', { costume })}
            />
            <Select
              label="Chore"
              value={facts.chore}
              choices={including(facts.chore, facts.chores, choreName)}
              onChange={(chore) => order('animate', { chore })}
            />
          </>
        )}
      </div>
      <Segmented
        label="Facing"
        value={actor.facing}
        choices={FACINGS}
        onChange={(facing) => order('animate', { chore: FACE_AT_ONCE + FACINGS.findIndex(([one]) => one === facing) })}
      />
      <div class="fields four">
        <NumberField label="X" value={actor.x} {...anywhere} onChange={(x) => order('put', { x, y: actor.y })} />
        <NumberField label="Y" value={actor.y} {...anywhere} onChange={(y) => order('put', { x: actor.x, y })} />
        <NumberField
          label="Speed X"
          value={speedX}
          min={1}
          max={255}
          onChange={(x) => order('speed', { x, y: speedY })}
        />
        <NumberField
          label="Speed Y"
          value={speedY}
          min={1}
          max={255}
          onChange={(y) => order('speed', { x: speedX, y })}
        />
        {!isFromAbove && (
          <>
            <NumberField
              label="Scale"
              value={actor.scale}
              min={1}
              max={255}
              onChange={(scale) => order('scale', { scale })}
            />
            <NumberField
              label="Elevation"
              value={facts.elevation}
              {...anywhere}
              onChange={(elevation) => order('elevation', { elevation })}
            />
            <Select
              label="Z-clip"
              value={facts.zClip}
              choices={including(facts.zClip, planes, (plane) => (plane === 0 ? 'By box' : `Plane ${plane}`))}
              onChange={(plane) => order('z-clip', { plane })}
            />
          </>
        )}
      </div>
      {floorKind.value !== 'house' && (
        <Switch
          label={floorKind.value === 'boxes' ? 'Ignore boxes' : 'Ignore the floor'}
          value={facts.ignoresBoxes}
          onChange={(ignores) => order(ignores ? 'ignore-boxes' : 'follow-boxes')}
        />
      )}
    </>
  );
}

function Details({ actor }: { actor: Actor }): VNode | null {
  const facts = actorFacts(actor.id);
  if (!facts) return null;
  const remove = (): void => void takeOver({ op: 'remove', actor: actor.id });
  return (
    <>
      <Section
        title={`Actor ${actor.id}`}
        actions={<Button label="Remove actor" Icon={Trash2} look="icon" onClick={remove} />}
      >
        <Settings actor={actor} facts={facts} />
      </Section>
      {facts.limbs.length > 0 && (
        <Section title="Limbs">
          {facts.limbs.map((limb) => (
            <LimbStream key={limb.limb} limb={limb} />
          ))}
        </Section>
      )}
      <Section title="Walker">
        <Facts facts={[['state', actor.moving ? 'moving' : 'standing'], ...facts.walker]} />
      </Section>
    </>
  );
}

export function ActorsPanel(): VNode {
  const hasBoxes = floorKind.value === 'boxes';
  return (
    <>
      <Section title="In the room" actions={<Button label="Add actor" Icon={Plus} onClick={() => addActor()} />}>
        <ul class="list cast">
          {actors.value.map(({ id, x, y, box }) => (
            <li key={id}>
              <button aria-pressed={id === selected.value?.id} onClick={() => selectActor(id)}>
                <span>Actor {id}</span>
                <span class="hint">
                  {x}, {y}
                  {hasBoxes && ` · ${box && box > 0 ? `box ${box}` : 'no box'}`}
                </span>
              </button>
            </li>
          ))}
        </ul>
        {actors.value.length === 0 && <p class="hint">Nobody is here at this tick.</p>}
      </Section>
      {selected.value && <Details actor={selected.value} />}
    </>
  );
}
