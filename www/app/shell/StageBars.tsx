// What surrounds the room: its name and tools above, and its caption and overlay switches below.

import { Maximize2, MessageSquareText, PackageOpen } from 'lucide-preact';
import type { VNode } from 'preact';
import type { Layer } from '../extension';
import { layers, tool, tools } from '../registry';
import { probe, room } from '../state/inspect';
import { floorKind, scenario, session } from '../state/stage';
import { note, overlays, pointer, setOverlay, toolId, wholeRoom } from '../state/view';
import { Button } from '../ui/controls';

const FLOOR_TITLES = { boxes: 'Walk boxes', polygons: 'Polygon floor', house: 'House' };

function Title(): VNode {
  const facts = room.value;
  const numbered = facts?.id === undefined ? FLOOR_TITLES[floorKind.value] : `Room ${facts.id}`;
  return (
    <div class="stage-title">
      <h2>{facts?.name || numbered}</h2>
      {facts && <span class="hint">{`${facts.name ? `${numbered} · ` : ''}${facts.size.join(' × ')}`}</span>}
    </div>
  );
}

export function Toolbar(): VNode {
  return (
    <div class="toolbar">
      <Title />
      <div class="segmented" role="group" aria-label="Tool">
        {tools.value.map(({ id, title, Icon }) => (
          <Button
            key={id}
            label={title}
            Icon={Icon}
            look="quiet"
            pressed={id === tool.value.id}
            onClick={() => (toolId.value = id)}
          />
        ))}
      </div>
      <Button
        label="Whole room"
        Icon={Maximize2}
        look="icon"
        pressed={wholeRoom.value}
        onClick={() => (wholeRoom.value = !wholeRoom.value)}
      />
    </div>
  );
}

function Readout(): VNode {
  const at = pointer.value;
  const { box, scale } = (at && floorKind.value === 'boxes' && probe(at)) || {};
  const floor = floorKind.value !== 'boxes' ? [] : box === undefined ? ['no box'] : [`box ${box}`, `scale ${scale}`];
  return <span class="readout">{at && [at.join(', '), ...floor].join(' · ')}</span>;
}

export function Caption(): VNode {
  const lacksGame = session.value && !session.value.game && scenario.value.room !== undefined;
  return (
    <div class="caption">
      <div class="row">
        <p class="hint">{tool.value.hint()}</p>
        <Readout />
      </div>
      {note.value && (
        <p class="aside note">
          <MessageSquareText size={15} aria-hidden="true" />
          <span>{note.value}</span>
        </p>
      )}
      {lacksGame && (
        <p class="aside">
          <PackageOpen size={15} aria-hidden="true" />
          <span>This is the same walk, tick for tick, without the art. Drop its game here to see the real room.</span>
        </p>
      )}
    </div>
  );
}

function toggle(layer: Layer): void {
  const isOn = overlays.value.includes(layer.name);
  for (const { name, group } of layers.value) if (group && group === layer.group) setOverlay(name, false);
  setOverlay(layer.name, !isOn);
}

export function Layers(): VNode {
  return (
    <div class="layers" role="group" aria-label="Overlays">
      {layers.value.map((layer) => (
        <Button
          key={layer.name}
          label={layer.title}
          look="chip"
          pressed={overlays.value.includes(layer.name)}
          onClick={() => toggle(layer)}
        />
      ))}
    </div>
  );
}
