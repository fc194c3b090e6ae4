// The actors in the room: who is selected, what can be set on it, and what its walker and limbs are doing.

import { Plus, Trash2 } from 'lucide-preact';
import type { VNode } from 'preact';
import type { Actor } from '../../core/types';
import { LimbStream } from '../costumes/LimbStream';
import { WhyButton } from '../scripts/WhyButton';
import { type ActorFacts, actorInfo, givenName, isSeenFromAbove, room, waits } from '../state/inspect';
import { record, recordAsLast } from '../state/recording';
import { actors, floorKind, isPlay, session } from '../state/stage';
import { selectedActor } from '../state/view';
import { Button, type Choice, NumberField, Segmented, Select, Switch } from '../ui/controls';
import { Facts, Fold, Section } from '../ui/layout';
import { choreName, FACINGS } from '../ui/words';
import { addActor, selectActor } from './actors';

/** The first of four pseudo-chores that turn an actor at once, in the order of `FACINGS`. */
const FACE_AT_ONCE = 248;
const MAX_COORDINATE = 32767;

/** The choices, with `current` among them even if it is not one. */
function choicesIncluding(current: number, values: number[], name: (value: number) => string): Choice<number>[] {
  return [...new Set([...values, current])].sort((a, b) => a - b).map((value) => [value, name(value)]);
}

/** Such as "Actor 1", or "Actor 1 · Wren" if the game has named it. */
const titleOf = (id: number): string => [`Actor ${id}`, givenName(id)].filter(Boolean).join(' · ');

function Settings({ actor, info }: { actor: Actor; info: ActorFacts }): VNode {
  const apply = (op: string, fields = {}): void => void record([{ op, actor: actor.id, ...fields }]);
  const [speedX, speedY] = info.speed;
  const costumes = session.value?.game?.info.costumes;
  const planes = Array.from({ length: (room.value?.planes ?? 0) + 1 }, (_, plane) => plane);
  const isFromAbove = isSeenFromAbove.value;
  const coordinateRange = { min: -MAX_COORDINATE, max: MAX_COORDINATE };
  return (
    <>
      <div class="fields">
        {costumes && !isFromAbove && (
          <>
            <Select
              label="Costume"
              value={info.costume ?? -1}
              choices={choicesIncluding(info.costume ?? -1, costumes, (id) => (id < 0 ? 'None' : `${id}`))}
              onChange={(costume) => apply('costume', { costume })}
            />
            <Select
              label="Chore"
              value={info.chore}
              choices={choicesIncluding(info.chore, info.chores, choreName)}
              onChange={(chore) => apply('animate', { chore })}
            />
          </>
        )}
      </div>
      <Segmented
        label="Facing"
        value={actor.facing}
        choices={FACINGS}
        onChange={(facing) => apply('animate', { chore: FACE_AT_ONCE + FACINGS.findIndex(([one]) => one === facing) })}
      />
      <div class="fields four">
        <NumberField label="X" value={actor.x} {...coordinateRange} onChange={(x) => apply('put', { x, y: actor.y })} />
        <NumberField label="Y" value={actor.y} {...coordinateRange} onChange={(y) => apply('put', { x: actor.x, y })} />
        <NumberField
          label="Speed X"
          value={speedX}
          min={1}
          max={255}
          onChange={(x) => apply('speed', { x, y: speedY })}
        />
        <NumberField
          label="Speed Y"
          value={speedY}
          min={1}
          max={255}
          onChange={(y) => apply('speed', { x: speedX, y })}
        />
        {!isFromAbove && (
          <>
            <NumberField
              label="Scale"
              value={actor.scale}
              min={1}
              max={255}
              onChange={(scale) => apply('scale', { scale })}
            />
            <NumberField
              label="Elevation"
              value={info.elevation}
              {...coordinateRange}
              onChange={(elevation) => apply('elevation', { elevation })}
            />
            <Select
              label="Z-clip"
              value={info.zClip}
              choices={choicesIncluding(info.zClip, planes, (plane) => (plane === 0 ? 'By box' : `Plane ${plane}`))}
              onChange={(plane) => apply('z-clip', { plane })}
            />
          </>
        )}
      </div>
      {floorKind.value !== 'house' && (
        <Switch
          label={floorKind.value === 'boxes' ? 'Ignore boxes' : 'Ignore the floor'}
          value={info.ignoresBoxes}
          onChange={(ignores) => apply(ignores ? 'ignore-boxes' : 'follow-boxes')}
        />
      )}
    </>
  );
}

function Details({ actor }: { actor: Actor }): VNode | null {
  const info = actorInfo(actor.id);
  if (!info) return null;
  const remove = (): void => void recordAsLast({ op: 'remove', actor: actor.id });
  const walker = <Facts facts={[['state', actor.moving ? 'moving' : 'standing'], ...info.walker]} />;
  return (
    <>
      <Section
        title={titleOf(actor.id)}
        actions={<Button label="Remove actor" Icon={Trash2} variant="icon" onClick={remove} />}
      >
        {isPlay.value && (
          <div class="row">
            <WhyButton subject={{ kind: 'walk', id: actor.id }} label="Why this walk?" />
            <WhyButton subject={{ kind: 'place', id: actor.id }} label="Why this place?" />
          </div>
        )}
        <Settings actor={actor} info={info} />
      </Section>
      <div class="section">
        {/* A house's walker says what a person is doing and why, in plain words. */}
        {floorKind.value === 'house' ? walker : <Fold title="Inside the walker">{walker}</Fold>}
        {info.limbs.length > 0 && (
          <Fold title="Limbs">
            {info.limbs.map((limb) => (
              <LimbStream key={limb.limb} limb={limb} />
            ))}
          </Fold>
        )}
      </div>
    </>
  );
}

export function ActorsPanel(): VNode {
  const hasBoxes = floorKind.value === 'boxes';
  return (
    <>
      <Section title="In the room" actions={<Button label="Add actor" Icon={Plus} onClick={() => addActor()} />}>
        <ul class="list selectable">
          {actors.value.map(({ id, x, y, box }) => (
            <li key={id}>
              <button aria-pressed={id === selectedActor.value?.id} onClick={() => selectActor(id)}>
                <span>{titleOf(id)}</span>
                <span class="hint">
                  {waits.value.has(id) ? `waits ${waits.value.get(id)}` : `${x}, ${y}`}
                  {hasBoxes && ` · ${box && box > 0 ? `box ${box}` : 'no box'}`}
                </span>
              </button>
            </li>
          ))}
        </ul>
        {actors.value.length === 0 && <p class="hint">Nobody is here at this tick.</p>}
      </Section>
      {selectedActor.value && <Details actor={selectedActor.value} />}
    </>
  );
}
