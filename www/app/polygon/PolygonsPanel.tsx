// The floor editor's panel: what to draw, the selected polygon, what can be switched or walked to, and saving.

import { Check, Download, Footprints, Trash2 } from 'lucide-preact';
import type { VNode } from 'preact';
import { useId } from 'preact/hooks';
import { download } from '../../core/download';
import { objects } from '../state/inspect';
import { tryOrReport } from '../state/notices';
import { type UntimedCommand, recordMove } from '../state/recording';
import { querySession, scenario, tick } from '../state/stage';
import { backdrop, selectedActorId, toolId } from '../state/view';
import { Button, NumberField, Segmented, Switch } from '../ui/controls';
import { Section } from '../ui/layout';
import { count } from '../ui/words';
import { draftCorners, drawnKind, finishDraft } from './drawTool';
import * as floor from './floor';
import { selection, selectedPolygon, POLYGON_KINDS, polygons } from './floor';
import { pictureNumber } from './newFloor';
import { type Polygon, type PolygonKind, type ShpSyntax, polygonSwitches, toShp } from './wasm';

const KIND_CHOICES = Object.entries(POLYGON_KINDS).map(([kind, { title }]) => [kind as PolygonKind, title] as const);
const COORDINATE = { min: -32768, max: 32767 };
const MAX_ROWS = 200;

function NewPolygon(): VNode {
  const kind = drawnKind.value;
  return (
    <Section
      title="New polygon"
      actions={draftCorners.value.length >= 3 && <Button label="Finish" Icon={Check} onClick={finishDraft} />}
    >
      <Segmented
        label="Kind"
        hideLabel
        value={kind}
        choices={KIND_CHOICES}
        onChange={(next) => (drawnKind.value = next)}
      />
      <p class="hint">{POLYGON_KINDS[kind].meaning}</p>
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

function SelectedPolygon({ index, polygon, corner }: NonNullable<typeof selectedPolygon.value>): VNode {
  const id = useId();
  const change = (changes: Partial<Polygon>): void => void floor.changePolygon(index, changes);
  const remove = (
    <Button label="Delete polygon" Icon={Trash2} variant="icon" onClick={() => floor.removePolygon(index)} />
  );
  return (
    <Section title={`Polygon ${index}`} actions={remove}>
      <Segmented
        label="Kind"
        hideLabel
        value={polygon.kind}
        choices={KIND_CHOICES}
        onChange={(kind) => change({ kind })}
      />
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

function PolygonRow({ index, polygon: { kind, name, points, off } }: { index: number; polygon: Polygon }): VNode {
  const select = (): void => {
    selection.value = { index };
    toolId.value = 'edit';
  };
  return (
    <li>
      <button aria-pressed={selectedPolygon.value?.index === index} onClick={select}>
        <span class="swatch" style={{ '--colour': POLYGON_KINDS[kind].colour }} />
        <span>{name ?? POLYGON_KINDS[kind].title}</span>
        <span class="hint">
          {[name && kind, off && 'starts off', count(points.length, 'corner')].filter(Boolean).join(' · ')}
        </span>
      </button>
    </li>
  );
}

function PolygonList(): VNode {
  const list = polygons.value;
  return (
    <Section title={count(list.length, 'polygon')}>
      <ul class="list selectable" aria-label="Polygons">
        {list.slice(0, MAX_ROWS).map((polygon, index) => (
          <PolygonRow key={index} {...{ index, polygon }} />
        ))}
      </ul>
      {list.length > MAX_ROWS && <p class="hint">These are the first {MAX_ROWS}. Click the stage for the rest.</p>}
      {list.every(({ kind }) => kind !== 'allowed') && (
        <p class="hint">With no allowed polygon, the floor is open everywhere.</p>
      )}
    </Section>
  );
}

function WalkTo({ name, command }: { name: string; command: UntimedCommand }): VNode {
  const actor = selectedActorId.value;
  const walk = (): void => void recordMove({ ...command, actor: actor! });
  return (
    <Button label={`Walk to ${name}`} Icon={Footprints} variant="icon" disabled={actor === undefined} onClick={walk} />
  );
}

function NamedPlaces(): VNode | null {
  const names = querySession(polygonSwitches) ?? [];
  const namedObjects = objects.value.filter(({ name }) => name);
  if (names.length + namedObjects.length === 0) return null;
  return (
    <Section title="By name">
      <ul class="list named">
        {names.map(([name, isOn]) => (
          <li key={name} class="object">
            <span>
              <Switch label={name} value={isOn} onChange={(on) => floor.switchPolygons(name, on)} />
            </span>
            <WalkTo name={name} command={{ op: 'walk-to-polygon', name, nearest: true }} />
          </li>
        ))}
        {namedObjects.map(({ id, name }) => (
          <li key={id} class="object">
            <span>
              {name} <span class="hint">object {id}</span>
            </span>
            <WalkTo name={`object ${name}`} command={{ op: 'walk-to-object', object: id }} />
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

function SaveShp(): VNode {
  const picture = pictureNumber.value ?? scenario.value.room ?? 0;
  const save = (syntax: ShpSyntax): void =>
    tryOrReport(() => download(`${picture}.shp`, toShp(polygons.value, picture, syntax)));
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
          : 'Drop a picture to draw over, or a floor from SCI Companion, Godot, AGS, Tiled or an SVG editor.'}
      </p>
    </Section>
  );
}

export function PolygonsPanel(): VNode {
  return (
    <>
      {toolId.value === 'draw' && <NewPolygon />}
      <PolygonList />
      {selectedPolygon.value && <SelectedPolygon {...selectedPolygon.value} />}
      <NamedPlaces />
      {selectedActorId.value !== undefined && <Footprint actor={selectedActorId.value} />}
      <SaveShp />
    </>
  );
}
