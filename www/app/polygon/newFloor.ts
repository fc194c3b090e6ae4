// The ways to get a polygon floor: from a file, over a picture, from a room's boxes, or from nothing.

import { batch, signal } from '@preact/signals';
import { clamp } from '../../core/numbers';
import { VIEW_HEIGHT, VIEW_WIDTH } from '../../core/session';
import type { DroppedFile, Point, Scenario } from '../../core/types';
import { parseFile } from '../opening/parseFile';
import { atTick, type UntimedCommand } from '../state/recording';
import { editScenario, loadScenario } from '../state/history';
import { actorInfo, probeFloor, room } from '../state/inspect';
import { placeActor } from '../state/library';
import { tryOrReport, notify } from '../state/notices';
import { actors, floorKind, showSession, playback, scenario, session } from '../state/stage';
import { backdrop, enabledOverlays, panelId, toolId, wholeRoom } from '../state/view';
import { drawnKind } from './drawTool';
import { selection } from './floor';
import { bounds } from './geometry';
import { boxesAsPolygons, type Polygon, readFloor } from './wasm';

/** The wasm's limit on the side of a picture, in pixels. */
const MAX_SIDE = 4096;
const VIEW_SIZE: Point = [VIEW_WIDTH, VIEW_HEIGHT];
/** With more polygons than this, their outlines would hide the floor. */
const MAX_OUTLINED_POLYGONS = 500;

/** The number that a saved `.shp` file gives its default array. */
export const pictureNumber = signal<number>();

function openEditor(tool: string, layers = ['polygons', 'graph', 'route']): void {
  playback.pause();
  batch(() => {
    enabledOverlays.value = layers;
    panelId.value = 'polygons';
    toolId.value = tool;
    selection.value = undefined;
  });
}

/** Starts a scenario with no game, and one actor on the floor near the lower middle of the picture. */
function loadPolygonFloor(polygons: Polygon[], size: Point, setup: UntimedCommand[] = []): void {
  const middle: Point = [Math.round(size[0] / 2), Math.round(size[1] * 0.75)];
  loadScenario({ walkbox: 1, size, ticks: 40, floor: { polygons } });
  const commands = [...placeActor(1, undefined, probeFloor(middle)?.floor ?? middle), ...setup];
  // Placing the actor needs the floor to be loaded first, but must not be a separate step to undo.
  const current = session.peek()!;
  current.revise({ ...current.scenario, commands: atTick(0, commands) });
  showSession(current);
  wholeRoom.value = true;
}

export function startBlank(size = VIEW_SIZE): void {
  loadPolygonFloor([], size);
  drawnKind.value = 'allowed';
  pictureNumber.value = undefined;
  openEditor('draw');
}

/** The size of a picture that shows all of the polygons, and is no smaller than `least`. */
function sizeFor(polygons: Polygon[], least: Point): Point {
  const [, [right, bottom]] = bounds([least, ...polygons.flatMap(({ points }) => points)]);
  return [Math.min(right, MAX_SIDE), Math.min(bottom, MAX_SIDE)];
}

export async function openShp(file: DroppedFile): Promise<void> {
  const { picture, polygons } = await parseFile(file, 'a floor', readFloor);
  const under = backdrop.peek();
  loadPolygonFloor(polygons, under ? [under.width, under.height] : sizeFor(polygons, VIEW_SIZE));
  backdrop.value = under;
  pictureNumber.value = picture;
  openEditor('edit');
  if (polygons.some(({ off }) => off)) {
    const details = ['They may be click areas. In the Polygons panel, switch on those that are obstacles.'];
    notify({ kind: 'warning', text: 'The file’s named arrays are switched off.', details });
  }
}

/** Opens a Moving AI grid. A grid is seen from above, so the actor is small, and as fast down it as across. */
export async function openMap(file: DroppedFile): Promise<void> {
  const { polygons } = await parseFile(file, 'a floor', readFloor);
  const size = sizeFor(polygons, [1, 1]);
  const scale = clamp(Math.round(size[1] * 0.6), 24, 255);
  loadPolygonFloor(polygons, size, [
    { op: 'scale', actor: 1, scale },
    { op: 'speed', actor: 1, x: 12, y: 12 },
  ]);
  pictureNumber.value = undefined;
  openEditor('walk', polygons.length > MAX_OUTLINED_POLYGONS ? ['route'] : ['walls', 'route']);
}

/** Shows a picture behind the polygon floor on the stage. If that is a game's room or another kind, starts a new floor. */
export async function openPicture({ path, blob }: DroppedFile): Promise<void> {
  const picture = await createImageBitmap(blob).catch((cause: unknown) => {
    throw new Error(`${path}: this browser cannot read it as a picture.`, { cause });
  });
  const size: Point = [picture.width, picture.height];
  if (Math.max(...size) > MAX_SIDE) {
    picture.close();
    throw new Error(`${path}: it is ${size.join(' × ')}, and the limit for a picture is ${MAX_SIDE} pixels each way.`);
  }
  if (floorKind.peek() !== 'polygons' || scenario.peek().room !== undefined) startBlank(size);
  else if (!editScenario((old) => ({ ...old, size }))) return;
  backdrop.value = picture;
  wholeRoom.value = true;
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
