// What surrounds the room: its name and tools above, and its caption and overlay switches below.

import { Maximize2, MessageSquareText, MoveHorizontal, PackageOpen, ZoomIn } from 'lucide-preact';
import type { VNode } from 'preact';
import type { Layer } from '../extension';
import { layers, tool, tools } from '../registry';
import { probe, room } from '../state/inspect';
import { floorKind, rules, scenario, session } from '../state/stage';
import { isStageAlone, note, overlays, pointer, setOverlay, toolId, wholeRoom } from '../state/view';
import { Button } from '../ui/controls';
import { RULE_NAMES } from '../ui/words';
import { nextZoom, zoom } from './zoom';

const FLOOR_TITLES = { boxes: 'Walk boxes', polygons: 'Polygon floor', house: 'House' };
/** A longer note may scroll, so the keyboard must be able to reach it. */
const SHORT_NOTE = 200;

function Title(): VNode {
  const facts = room.value;
  const numbered = facts?.id === undefined ? FLOOR_TITLES[floorKind.value] : `Room ${facts.id}`;
  const details = [
    facts?.name && numbered,
    facts?.size.join(' × '),
    floorKind.value === 'boxes' && `${RULE_NAMES[rules.value]} rules`,
  ];
  return (
    <div class="stage-title">
      <h2>{facts?.name || numbered}</h2>
      <span class="hint">{details.filter(Boolean).join(' · ')}</span>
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
      <div class="transport">
        <Button
          label="Whole room"
          Icon={MoveHorizontal}
          look="icon"
          pressed={wholeRoom.value}
          onClick={() => (wholeRoom.value = !wholeRoom.value)}
        />
        <Button
          label={`Magnify (now ${zoom.value}×)`}
          Icon={ZoomIn}
          look="icon"
          pressed={zoom.value > 1}
          onClick={nextZoom}
        />
        <Button
          id="stage-alone"
          label="Hide the panels"
          Icon={Maximize2}
          look="icon"
          pressed={isStageAlone.value}
          onClick={() => (isStageAlone.value = !isStageAlone.value)}
        />
      </div>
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
        <p class="aside note" tabIndex={note.value.length > SHORT_NOTE || note.value.includes('\n') ? 0 : undefined}>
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

/** Each layer with those that are joined to it. */
function families(all: Layer[]): Layer[][] {
  const found: Layer[][] = [];
  for (const layer of all) {
    if (layer.brief && found.length > 0) found.at(-1)!.push(layer);
    else found.push([layer]);
  }
  return found;
}

export function Layers(): VNode {
  return (
    <div class="layers" role="group" aria-label="Overlays">
      {families(layers.value).map((family) => (
        <div key={family[0]!.name} class="joined">
          {family.map((layer) => (
            <Button
              key={layer.name}
              label={layer.brief ?? layer.title}
              aria-label={layer.title}
              title={layer.about}
              look="chip"
              pressed={overlays.value.includes(layer.name)}
              onClick={() => toggle(layer)}
            />
          ))}
        </div>
      ))}
    </div>
  );
}
