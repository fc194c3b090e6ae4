// What surrounds the room: its name and tools above, and its caption and overlay switches below.

import { Maximize2, MessageSquareText, MoveHorizontal, PackageOpen, ZoomIn } from 'lucide-preact';
import type { VNode } from 'preact';
import type { Point } from '../../core/types';
import type { OverlayLayer } from '../extension';
import { overlayLayers, activeTool, tools } from '../registry';
import { Awaited } from '../scripts/Awaited';
import { probeFloor, room } from '../state/inspect';
import { missingGame } from '../state/library';
import { floorKind, rules } from '../state/stage';
import { arePanelsHidden, note, enabledOverlays, pointer, setOverlay, toolId, wholeRoom } from '../state/view';
import { Button } from '../ui/controls';
import { RULE_NAMES } from '../ui/words';
import { nextZoom, zoom } from './zoom';

const FLOOR_TITLES = { boxes: 'Walk boxes', polygons: 'Polygon floor', house: 'House' };
/** A longer note may scroll, so the keyboard must be able to reach it. */
const SHORT_NOTE = 200;

function Title(): VNode {
  const info = room.value;
  const numbered = info?.id === undefined ? FLOOR_TITLES[floorKind.value] : `Room ${info.id}`;
  const details = [
    info?.name && numbered,
    info?.size.join(' × '),
    floorKind.value === 'boxes' && `${RULE_NAMES[rules.value]} rules`,
  ];
  return (
    <div class="stage-title">
      <h2>{info?.name || numbered}</h2>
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
            variant="quiet"
            pressed={id === activeTool.value.id}
            onClick={() => (toolId.value = id)}
          />
        ))}
      </div>
      <div class="transport">
        <Button
          label="Whole room"
          Icon={MoveHorizontal}
          variant="icon"
          pressed={wholeRoom.value}
          onClick={() => (wholeRoom.value = !wholeRoom.value)}
        />
        <Button
          label={`Magnify (now ${zoom.value}×)`}
          Icon={ZoomIn}
          variant="icon"
          pressed={zoom.value > 1}
          onClick={nextZoom}
        />
        <Button
          id="hide-panels"
          label="Hide the panels"
          Icon={Maximize2}
          variant="icon"
          pressed={arePanelsHidden.value}
          onClick={() => (arePanelsHidden.value = !arePanelsHidden.value)}
        />
      </div>
    </div>
  );
}

/** The coordinates of a point and, on a floor of boxes, its box and scale. */
function describePoint(at: Point): string {
  const coordinates = at.join(', ');
  if (floorKind.value !== 'boxes') return coordinates;
  const { box, scale } = probeFloor(at) ?? {};
  return box === undefined ? `${coordinates} · no box` : `${coordinates} · box ${box} · scale ${scale}`;
}

function Readout(): VNode {
  return <span class="readout">{pointer.value && describePoint(pointer.value)}</span>;
}

export function Caption(): VNode {
  const missing = missingGame.value;
  return (
    <div class="caption">
      <div class="row">
        <p class="hint">{activeTool.value.hint()}</p>
        <Readout />
      </div>
      <Awaited />
      {note.value && (
        <p class="aside note" tabIndex={note.value.length > SHORT_NOTE || note.value.includes('\n') ? 0 : undefined}>
          <MessageSquareText size={15} aria-hidden="true" />
          <span>{note.value}</span>
        </p>
      )}
      {missing && (
        <p class="aside">
          <PackageOpen size={15} aria-hidden="true" />
          <span>
            This is the same walk, tick for tick, without the art. Drop {missing.name ?? 'its game'} here to see the
            real room.
          </span>
        </p>
      )}
    </div>
  );
}

function toggle(layer: OverlayLayer): void {
  const isOn = enabledOverlays.value.includes(layer.name);
  for (const { name, group } of overlayLayers.value) {
    if (group && group === layer.group) setOverlay(name, false);
  }
  setOverlay(layer.name, !isOn);
}

/** The layers, in groups whose switches are joined. */
function joinedGroups(all: OverlayLayer[]): OverlayLayer[][] {
  const groups: OverlayLayer[][] = [];
  for (const layer of all) {
    if (layer.shortTitle && groups.length > 0) groups.at(-1)!.push(layer);
    else groups.push([layer]);
  }
  return groups;
}

export function Layers(): VNode {
  return (
    <div class="layers" role="group" aria-label="Overlays">
      {joinedGroups(overlayLayers.value).map((group) => (
        <div key={group[0]!.name} class="joined">
          {group.map((layer) => (
            <Button
              key={layer.name}
              label={layer.shortTitle ?? layer.title}
              aria-label={layer.title}
              title={layer.tooltip}
              variant="chip"
              pressed={enabledOverlays.value.includes(layer.name)}
              onClick={() => toggle(layer)}
            />
          ))}
        </div>
      ))}
    </div>
  );
}
