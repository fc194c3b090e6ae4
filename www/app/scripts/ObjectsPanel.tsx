// The inventory and the game's objects: their states and owners, what changed this tick, editing, and "Why?".

import { signal } from '@preact/signals';
import type { VNode } from 'preact';
import type { GameObject } from '#wasm';
import { highlightOnHover, objectOutline } from '../boxes/highlight';
import { actorName, playFacts, roomId } from '../state/inspect';
import { recordLate } from '../state/recording';
import { type Choice, Select } from '../ui/controls';
import { Section } from '../ui/layout';
import { scripts } from './library';
import { type Values, values } from './values';
import { showScript } from './view';
import { WhyButton } from './WhyButton';

const MAX_FOUND = 50;
const NOBODY = 0;
const ITS_ROOM = 15;
const STATES = Array.from({ length: 16 }, (_, state): Choice<number> => [state, `State ${state}`]);

const search = signal('');

function ownerName(owner: number): string {
  if (owner === NOBODY) return 'Nobody';
  return owner === ITS_ROOM ? 'Its room' : actorName(owner);
}

interface RowProps {
  object: GameObject;
  name: string;
  state: number;
  owner: number;
  /** What it was at the tick before, if that was something else. */
  was: string;
}

function Row({ object: { id, room, script }, name, state, owner, was }: RowProps): VNode {
  const title = name || `object ${id}`;
  const actors = playFacts.value?.actorNames.map((_, actor) => actor).filter((actor) => actor < ITS_ROOM) ?? [];
  const owners = [...new Set([ITS_ROOM, ...actors, owner])].map((one): Choice<number> => [one, ownerName(one)]);
  return (
    <li class={was ? 'game-object changed' : 'game-object'} {...highlightOnHover(() => objectOutline(id))}>
      <span>
        {script ? (
          <button class="link" title="Show its script" onClick={() => showScript({ script })}>
            {title}
          </button>
        ) : (
          title
        )}{' '}
        <span class="hint">
          {[name && id, room !== roomId.value && `room ${room}`, was && `was ${was}`].filter(Boolean).join(' · ')}
        </span>
      </span>
      <Select
        label={`State of ${title}`}
        hideLabel
        value={state}
        choices={state < STATES.length ? STATES : [...STATES, [state, `State ${state}`]]}
        onChange={(to) => recordLate({ op: 'object-state', object: id, state: to })}
      />
      <WhyButton subject={{ kind: 'objectState', id }} />
      <Select
        label={`Owner of ${title}`}
        hideLabel
        value={owner}
        choices={owners}
        onChange={(to) => recordLate({ op: 'give', object: id, owner: to })}
      />
      <WhyButton subject={{ kind: 'owner', id }} />
    </li>
  );
}

function rowsOf(objects: GameObject[], { now, before }: Values): RowProps[] {
  const newNames = new Map(now.newNames);
  return objects.map((object) => {
    const { id } = object;
    const [state = 0, owner = 0, oldState = 0, oldOwner = 0] = [
      now.states,
      now.owners,
      before.states,
      before.owners,
    ].map((list) => list[id]);
    const changes = [state !== oldState && `in state ${oldState}`, owner !== oldOwner && `with ${ownerName(oldOwner)}`];
    return { object, name: newNames.get(id) ?? object.name, state, owner, was: changes.filter(Boolean).join(', ') };
  });
}

function Group({ title, rows, none }: { title: string; rows: RowProps[]; none: string }): VNode {
  return (
    <Section title={title}>
      <ul class="list" aria-label={title}>
        {rows.map((row) => (
          <Row key={`${row.object.room} ${row.object.id}`} {...row} />
        ))}
      </ul>
      {rows.length === 0 && <p class="hint">{none}</p>}
    </Section>
  );
}

function Groups({ rows, inventory }: { rows: RowProps[]; inventory: number[] }): VNode {
  const carried = inventory.flatMap((id) => rows.find(({ object }) => object.id === id) ?? []);
  const here = rows.filter((row) => row.object.room === roomId.value && !carried.includes(row));
  const changed = rows.filter((row) => row.was && !carried.includes(row) && !here.includes(row));
  return (
    <>
      <Group title="Inventory" rows={carried} none="Nothing is carried. To give an object, set its owner." />
      <Group title="In this room" rows={here} none="This room has no objects." />
      {changed.length > 0 && <Group title="Changed elsewhere" rows={changed.slice(0, MAX_FOUND)} none="" />}
    </>
  );
}

export function ObjectsPanel(): VNode | null {
  if (!values.value || !scripts.value) return null;
  const rows = rowsOf(scripts.value.objects, values.value);
  const wanted = search.value.trim().toLowerCase();
  const found = rows.filter(({ object, name }) => `${object.id}` === wanted || name.toLowerCase().includes(wanted));
  const title = found.length > MAX_FOUND ? `The first ${MAX_FOUND} of ${found.length}` : 'Found';
  return (
    <>
      <div class="section search">
        <input
          type="search"
          aria-label="Search objects"
          placeholder="Search all objects by name or number"
          value={search}
          onInput={(event) => (search.value = event.currentTarget.value)}
        />
      </div>
      {wanted ? (
        <Group title={title} rows={found.slice(0, MAX_FOUND)} none="No object has that name or number." />
      ) : (
        <Groups rows={rows} inventory={values.value.now.inventory} />
      )}
    </>
  );
}
