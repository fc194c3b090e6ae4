// The ways to get a polygon floor: from a file, over a picture, from a room's boxes, or from nothing.

import { batch, signal } from '@preact/signals';
import type { Command, DroppedFile, Point, Scenario } from '../../core/types';
import { messageOf } from '../../core/wasm';
import { edit, load } from '../state/history';
import { actorFacts, probe, room } from '../state/inspect';
import { entrance } from '../state/library';
import { attempt, notify } from '../state/notices';
import { actors, floorKind, present, projector, scenario, session } from '../state/stage';
import { backdrop, overlays, panelId, toolId, wholeRoom } from '../state/view';
import { drawnKind } from './editTools';
import { choice } from './floor';
import { bounds } from './geometry';
import { boxesAsPolygons, type Polygon, type PolygonFile, readFloor } from './wasm';

/** As in the wasm. */
const [MAX_SIDE, MAX_TEXT_BYTES] = [4096, 64 << 20];
const SCREEN: Point = [320, 200];
/** With more polygons than this, their outlines would hide the floor. */
const MANY = 500;

/** The number that a saved `.shp` file gives its default array. */
export const pictureNumber = signal<number>();

function openEditor(tool: string, layers = ['polygons', 'graph', 'route']): void {
  projector.pause();
  batch(() => {
    overlays.value = layers;
    panelId.value = 'polygons';
    toolId.value = tool;
    choice.value = undefined;
  });
}

/** One actor, on the floor near the lower middle of the picture. */
function loadBare(polygons: Polygon[], size: Point, orders: object[] = []): void {
  const middle: Point = [Math.round(size[0] / 2), Math.round(size[1] * 0.75)];
  load({ walkbox: 1, size, ticks: 40, floor: { polygons } });
  const commands = [...entrance(1, undefined, probe(middle)?.floor ?? middle), ...orders];
  // Standing the actor takes the floor's help, but is no separate step to undo.
  const current = session.peek()!;
  current.revise({ ...current.scenario, commands: commands.map((order) => ({ tick: 0, ...order }) as Command) });
  present(current);
  wholeRoom.value = true;
}

export function startBlank(size = SCREEN): void {
  loadBare([], size);
  drawnKind.value = 'allowed';
  pictureNumber.value = undefined;
  openEditor('draw');
}

async function read({ path, blob }: DroppedFile): Promise<PolygonFile> {
  try {
    if (blob.size > MAX_TEXT_BYTES) throw new Error('it is over 64 MB, which is the limit for a floor.');
    return readFloor(new Uint8Array(await blob.arrayBuffer()));
  } catch (cause) {
    throw new Error(`${path}: ${messageOf(cause)}`, { cause });
  }
}

/** A picture that shows all of the polygons, and is no smaller than `least`. */
function sizeFor(polygons: Polygon[], least: Point): Point {
  const [, [right, bottom]] = bounds([least, ...polygons.flatMap(({ points }) => points)]);
  return [Math.min(right, MAX_SIDE), Math.min(bottom, MAX_SIDE)];
}

export async function openShp(file: DroppedFile): Promise<void> {
  const [{ picture, polygons }, under] = [await read(file), backdrop.peek()];
  loadBare(polygons, under ? [under.width, under.height] : sizeFor(polygons, SCREEN));
  backdrop.value = under;
  pictureNumber.value = picture ?? undefined;
  openEditor('edit');
  if (polygons.some(({ off }) => off)) {
    const details = ['They may be click areas. In the Polygons panel, switch on those that are obstacles.'];
    notify({ kind: 'warning', text: 'The file’s named arrays are switched off.', details });
  }
}

/** A grid is seen from above, so the actor is small, and as fast down it as across. */
export async function openMap(file: DroppedFile): Promise<void> {
  const { polygons } = await read(file);
  const size = sizeFor(polygons, [1, 1]);
  const scale = Math.max(24, Math.min(Math.round(size[1] * 0.6), 255));
  loadBare(polygons, size, [
    { op: 'scale', actor: 1, scale },
    { op: 'speed', actor: 1, x: 12, y: 12 },
  ]);
  pictureNumber.value = undefined;
  openEditor('walk', polygons.length > MANY ? ['route'] : ['walls', 'route']);
}

/** It goes under a floor of polygons that has no room, and otherwise starts a new floor. */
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
  else if (!edit((old) => ({ ...old, size }))) return;
  backdrop.value = picture;
  wholeRoom.value = true;
}

/** The same walks, over polygons. A run that changes rooms starts afresh in this one, since a floor is for one room. */
export function turnBoxesIntoPolygons(): void {
  const current = session.peek();
  const polygons = current && attempt(() => boxesAsPolygons(current));
  if (!polygons) return;
  const afresh = actors.peek().flatMap(({ id, x, y }) => entrance(id, actorFacts(id)?.costume, [x, y]));
  const turned = ({ commands = [], ...old }: Scenario): Scenario => ({
    ...old,
    room: room.peek()?.id,
    floor: { polygons },
    commands: commands.some(({ op }) => op === 'room')
      ? afresh.map((order) => ({ tick: 0, ...order }))
      : commands.filter(({ op }) => op !== 'box-flags' && op !== 'rebuild-matrix'),
  });
  if (!edit(turned)) return;
  pictureNumber.value = undefined;
  openEditor('edit');
}
