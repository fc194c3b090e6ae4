// The floor editor's panel: what to draw, the chosen polygon, what can be switched or walked to, and saving.

import { Check, Download, Footprints, Trash2 } from 'lucide-preact';
import type { VNode } from 'preact';
import { useId } from 'preact/hooks';
import { objects } from '../state/inspect';
import { attempt } from '../state/notices';
import { type Order, send } from '../state/recording';
import { ask, scenario, tick } from '../state/stage';
import { backdrop, selectedId, toolId } from '../state/view';
import { Button, NumberField, Segmented, Switch } from '../ui/controls';
import { download } from '../ui/download';
import { Section } from '../ui/layout';
import { count } from '../ui/words';
import { draft, drawnKind, finishDraft } from './editTools';
import * as floor from './floor';
import { choice, chosen, KINDS, polygons } from './floor';
import { pictureNumber } from './opening';
import { type Polygon, type PolygonKind, type ShpSyntax, switches, toShp } from './wasm';

const KIND_CHOICES = Object.entries(KINDS).map(([kind, { title }]) => [kind as PolygonKind, title] as const);
const COORDINATE = { min: -32768, max: 32767 };
const MAX_ROWS = 200;

function Drawing(): VNode {
  const kind = drawnKind.value;
  return (
    <Section
      title="New polygon"
      actions={draft.value.length >= 3 && <Button label="Finish" Icon={Check} onClick={finishDraft} />}
    >
      <Segmented label="Kind" bare value={kind} choices={KIND_CHOICES} onChange={(next) => (drawnKind.value = next)} />
      <p class="hint">{KINDS[kind].meaning}</p>
    </Section>
  );
}

function Corner({ index, corner, polygon }: { index: number; corner: number; polygon: Polygon }): VNode {
  const [x, y] = polygon.points[corner]!;
  return (
    <div class="fields three">
      <NumberField
        label="Corner X"
        {...COORDINATE}
        value={x}
        onChange={(to) => floor.moveCorner(index, corner, [to, y])}
      />
      <NumberField
        label="Corner Y"
        {...COORDINATE}
        value={y}
        onChange={(to) => floor.moveCorner(index, corner, [x, to])}
      />
      <Button label="Remove" title="Remove this corner" onClick={() => floor.removeCorner(index, corner)} />
    </div>
  );
}

function Chosen({ index, polygon, corner }: NonNullable<typeof chosen.value>): VNode {
  const id = useId();
  const change = (changes: Partial<Polygon>): void => void floor.changePolygon(index, changes);
  const remove = <Button label="Delete polygon" Icon={Trash2} look="icon" onClick={() => floor.removePolygon(index)} />;
  return (
    <Section title={`Polygon ${index}`} actions={remove}>
      <Segmented label="Kind" bare value={polygon.kind} choices={KIND_CHOICES} onChange={(kind) => change({ kind })} />
      <div class="field">
        <label for={id}>Name, to switch it or walk to it</label>
        <input
          key={`${index} ${polygon.name}`}
          id={id}
          type="text"
          maxLength={100}
          defaultValue={polygon.name}
          onChange={(event) => change({ name: event.currentTarget.value.trim() || undefined })}
        />
      </div>
      <Switch label="On at the start" value={!polygon.off} onChange={(on) => change({ off: on ? undefined : true })} />
      {corner !== undefined && <Corner {...{ index, corner, polygon }} />}
    </Section>
  );
}

function Row({ index, polygon: { kind, name, points, off } }: { index: number; polygon: Polygon }): VNode {
  const choose = (): void => {
    choice.value = { index };
    toolId.value = 'edit';
  };
  return (
    <li>
      <button aria-pressed={chosen.value?.index === index} onClick={choose}>
        <span class="swatch" style={{ '--colour': KINDS[kind].colour }} />
        <span>{name ?? KINDS[kind].title}</span>
        <span class="hint">
          {[name && kind, off && 'starts off', count(points.length, 'corner')].filter(Boolean).join(' · ')}
        </span>
      </button>
    </li>
  );
}

function List(): VNode {
  const list = polygons.value;
  return (
    <Section title={count(list.length, 'polygon')}>
      <ul class="list cast" aria-label="Polygons">
        {list.slice(0, MAX_ROWS).map((polygon, index) => (
          <Row key={index} {...{ index, polygon }} />
        ))}
      </ul>
      {list.length > MAX_ROWS && <p class="hint">These are the first {MAX_ROWS}. Click the stage for the rest.</p>}
      {list.every(({ kind }) => kind !== 'allowed') && (
        <p class="hint">With no allowed polygon, the floor is open everywhere.</p>
      )}
    </Section>
  );
}

function WalkTo({ name, order }: { name: string; order: Order }): VNode {
  const actor = selectedId.value;
  const walk = (): void => void send({ ...order, actor: actor! });
  return (
    <Button label={`Walk to ${name}`} Icon={Footprints} look="icon" disabled={actor === undefined} onClick={walk} />
  );
}

function Named(): VNode | null {
  const names = ask(switches) ?? [];
  const things = objects.value.filter(({ name }) => name);
  if (names.length + things.length === 0) return null;
  return (
    <Section title="By name">
      <ul class="list named">
        {names.map(([name, isOn]) => (
          <li key={name} class="object">
            <span>
              <Switch label={name} value={isOn} onChange={(on) => floor.switchPolygons(name, on)} />
            </span>
            <WalkTo name={name} order={{ op: 'walk-to-polygon', name }} />
          </li>
        ))}
        {things.map(({ id, name }) => (
          <li key={id} class="object">
            <span>
              {name} <span class="hint">object {id}</span>
            </span>
            <WalkTo name={`object ${name}`} order={{ op: 'walk-to-object', object: id }} />
          </li>
        ))}
      </ul>
      {names.length > 0 && (
        <p class="hint">
          {tick.value === 0 ? 'A switch sets how the floor starts.' : 'A switch acts from this tick on.'}
        </p>
      )}
    </Section>
  );
}

function Footprint({ actor }: { actor: number }): VNode {
  const [width, depth] = floor.footprintOf(actor);
  return (
    <Section title={`Footprint of actor ${actor}`}>
      <div class="fields">
        <NumberField
          label="Width"
          min={0}
          max={1024}
          value={width}
          onChange={(to) => floor.setFootprint(actor, [to, depth])}
        />
        <NumberField
          label="Depth"
          min={0}
          max={1024}
          value={depth}
          onChange={(to) => floor.setFootprint(actor, [width, to])}
        />
      </div>
    </Section>
  );
}

function Saving(): VNode {
  const picture = pictureNumber.value ?? scenario.value.room ?? 0;
  const save = (syntax: ShpSyntax): void =>
    attempt(() => download(`${picture}.shp`, toShp(polygons.value, picture, syntax)));
  return (
    <Section title="Save for SCI Companion">
      <div class="fields three">
        <NumberField
          label="Picture"
          min={0}
          max={65535}
          value={picture}
          onChange={(to) => (pictureNumber.value = to)}
        />
        <Button label="Sierra" Icon={Download} title="A .shp file in Sierra syntax" onClick={() => save('sierra')} />
        <Button
          label="Studio"
          Icon={Download}
          title="A .shp file in SCI Studio syntax"
          onClick={() => save('studio')}
        />
      </div>
      <p class="hint">
        {backdrop.value
          ? 'Links and saved scenarios have the polygons, but not the picture.'
          : 'Drop a picture, a .shp file or a .map grid on the page to edit that.'}
      </p>
    </Section>
  );
}

export function PolygonsPanel(): VNode {
  return (
    <>
      {toolId.value === 'draw' && <Drawing />}
      <List />
      {chosen.value && <Chosen {...chosen.value} />}
      <Named />
      {selectedId.value !== undefined && <Footprint actor={selectedId.value} />}
      <Saving />
    </>
  );
}
