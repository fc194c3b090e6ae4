// The ways to get a polygon floor: from nothing or from a room's boxes. `openers.ts` has those from files.

import { batch, signal } from '@preact/signals';
import { VIEW_HEIGHT, VIEW_WIDTH } from '../../core/session';
import type { Point, Scenario } from '../../core/types';
import { atTick, type UntimedCommand } from '../state/recording';
import { editScenario, loadScenario } from '../state/history';
import { actorInfo, probeFloor, room } from '../state/inspect';
import { placeActor } from '../state/library';
import { tryOrReport } from '../state/notices';
import { actors, showSession, playback, session } from '../state/stage';
import { enabledOverlays, panelId, toolId, wholeRoom } from '../state/view';
import { selection } from './floor';
import { boxesAsPolygons } from './wasm';

export const VIEW_SIZE: Point = [VIEW_WIDTH, VIEW_HEIGHT];

/** The number that a saved `.shp` file gives its default array. */
export const pictureNumber = signal<number>();

export function openEditor(tool: string, layers = ['polygons', 'graph', 'route']): void {
  playback.pause();
  batch(() => {
    enabledOverlays.value = layers;
    panelId.value = 'polygons';
    toolId.value = tool;
    selection.value = undefined;
  });
}

/** Starts a scenario with no game, and one actor on the floor near the lower middle of the picture. */
export function loadFloor(floor: Scenario['floor'], size: Point, setup: UntimedCommand[] = []): void {
  const middle: Point = [Math.round(size[0] / 2), Math.round(size[1] * 0.75)];
  loadScenario({ walkbox: 1, size, ticks: 40, floor });
  const commands = [...placeActor(1, undefined, probeFloor(middle)?.floor ?? middle), ...setup];
  // Placing the actor needs the floor to be loaded first, but must not be a separate step to undo.
  const current = session.peek()!;
  current.revise({ ...current.scenario, commands: atTick(0, commands) });
  showSession(current);
  wholeRoom.value = true;
}

export function startBlank(size = VIEW_SIZE): void {
  loadFloor({ polygons: [] }, size);
  pictureNumber.value = undefined;
  openEditor('draw');
}

/** Keeps the walks, over polygons. A floor is for one room, so a run that changes rooms starts again in this one. */
export function turnBoxesIntoPolygons(): void {
  const current = session.peek();
  const polygons = current && tryOrReport(() => boxesAsPolygons(current));
  if (!polygons) return;
  const placements = actors.peek().flatMap(({ id, x, y }) => placeActor(id, actorInfo(id)?.costume, [x, y]));
  const convert = ({ commands = [], ...old }: Scenario): Scenario => {
    const changesRoom = commands.some(({ op }) => op === 'room');
    const withoutBoxCommands = commands.filter(({ op }) => op !== 'box-flags' && op !== 'rebuild-matrix');
    return {
      ...old,
      room: room.peek()?.id,
      floor: { polygons },
      commands: changesRoom ? atTick(0, placements) : withoutBoxCommands,
    };
  };
  if (!editScenario(convert)) return;
  pictureNumber.value = undefined;
  openEditor('edit');
}
