// Opens floors from other programs, and pictures to go under them.

import type { Imported } from '../../core/importing';
import { clamp } from '../../core/numbers';
import type { DroppedFile, Point, Scenario } from '../../core/types';
import { Crash } from '../../core/wasm';
import { prepareFloor } from '../background/floors';
import { importFile, showNotes } from '../opening/importFile';
import { decodePicture, MAX_SIDE } from '../opening/pictures';
import { editScenario, undo } from '../state/history';
import { isCancellation, notices, showError } from '../state/notices';
import { floorKind, playback, scenario } from '../state/stage';
import { backdrop, enabledOverlays, toolId, wholeRoom } from '../state/view';
import { bounds } from './geometry';
import { loadFloor, openEditor, pictureNumber, startBlank, VIEW_SIZE } from './newFloor';
import type { Polygon } from './wasm';

/** With more polygons than this, their outlines would hide the floor. */
const MAX_OUTLINED_POLYGONS = 500;

const polygonsOf = ({ floor }: Scenario): Polygon[] | undefined => floor?.polygons as Polygon[] | undefined;

/** The size of a picture that shows all of the points, and is no smaller than `least`. */
function sizeFor(points: Point[], least: Point): Point {
  const [, [right, bottom]] = bounds([least, ...points]);
  return [Math.min(right, MAX_SIDE), Math.min(bottom, MAX_SIDE)];
}

const cornersOf = (polygons: Polygon[]): Point[] => polygons.flatMap(({ points }) => points);

function showBoxes({ floor }: Scenario): void {
  const { list } = floor?.boxes as { list: { corners: Point[] }[] };
  const corners = list.flatMap((box) => box.corners);
  loadFloor(floor, sizeFor(corners, VIEW_SIZE));
  playback.pause();
  enabledOverlays.value = ['boxes', 'route'];
  toolId.value = 'walk';
}

/** The picture on the stage stays under the new floor, unless the file gives another size. */
function showPolygons({ scenario: { size }, picture }: Imported, polygons: Polygon[]): void {
  const under = backdrop.peek();
  const underSize: Point | undefined = under && [under.width, under.height];
  loadFloor({ polygons }, size ?? underSize ?? sizeFor(cornersOf(polygons), VIEW_SIZE));
  if (!size || String(size) === String(underSize)) backdrop.value = under;
  pictureNumber.value = picture;
  openEditor('edit', polygons.length > MAX_OUTLINED_POLYGONS ? ['route'] : undefined);
}

export async function openFloor(file: DroppedFile): Promise<void> {
  const imported = await importFile(file);
  await prepareFloor(imported.scenario);
  const polygons = polygonsOf(imported.scenario);
  if (polygons) showPolygons(imported, polygons);
  else showBoxes(imported.scenario);
  const offNote = 'Some polygons start off. In the Polygons panel, switch on those that belong to the floor.';
  showNotes(file, polygons?.some(({ off }) => off) ? [...imported.notes, offNote] : imported.notes);
}

/** Opens a Moving AI grid. A grid is seen from above, so the actor is small, and as fast down it as across. */
export async function openGrid(file: DroppedFile): Promise<void> {
  const imported = await importFile(file);
  await prepareFloor(imported.scenario);
  const polygons = polygonsOf(imported.scenario) ?? [];
  const size = sizeFor(cornersOf(polygons), [1, 1]);
  const scale = clamp(Math.round(size[1] * 0.6), 24, 255);
  loadFloor({ polygons }, size, [
    { op: 'scale', actor: 1, scale },
    { op: 'speed', actor: 1, x: 12, y: 12 },
  ]);
  pictureNumber.value = undefined;
  openEditor('walk', polygons.length > MAX_OUTLINED_POLYGONS ? ['route'] : ['walls', 'route']);
}

/** Shows a picture behind the polygon floor on the stage. If that is a game's room or another kind, starts a new floor. */
async function openBackdrop(file: DroppedFile): Promise<void> {
  const picture = await decodePicture(file);
  const size: Point = [picture.width, picture.height];
  if (floorKind.peek() !== 'polygons' || scenario.peek().room !== undefined) startBlank(size);
  else if (!editScenario((old) => ({ ...old, size }))) return;
  backdrop.value = picture;
  wholeRoom.value = true;
}

/** Opens a mask as a floor, and any other picture under one. Flat art can look like a mask, so the user has the last word. */
export async function openPicture(file: DroppedFile): Promise<void> {
  const mask = await importFile(file).catch((error: unknown) => {
    if (error instanceof Crash || isCancellation(error)) throw error;
  });
  if (!mask) return openBackdrop(file);
  await prepareFloor(mask.scenario);
  showPolygons(mask, polygonsOf(mask.scenario) ?? []);
  const asOpened = scenario.peek();
  const useAsPicture = (): void => {
    notices.value = [];
    if (scenario.peek() === asOpened) undo();
    openBackdrop(file).catch(showError);
  };
  showNotes(file, ['It is a mask of walkable areas.', ...mask.notes], { label: 'Use as a picture', run: useAsPicture });
}
