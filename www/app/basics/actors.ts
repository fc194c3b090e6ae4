// Selecting and adding actors.

import { VIEW_WIDTH } from '../../core/session';
import type { Point } from '../../core/types';
import { actorInfo, playFacts, probeFloor, room } from '../state/inspect';
import { placeActor } from '../state/library';
import { notify } from '../state/notices';
import { record, type UntimedCommand } from '../state/recording';
import { floorKind, isPlay, playback, scenario } from '../state/stage';
import { preferredActorId, selectedActor } from '../state/view';

/** How far to the side of the selected actor a new one is put, in pixels. */
const SPACING = 36;

/**
 * The command that makes the camera follow an actor, if this is a game's room that is wider than the view. A house
 * needs one only once its scenario has taken the camera in hand. In a play, the camera is the game's.
 */
function followWithCamera(actor: number): UntimedCommand[] {
  if (isPlay.peek()) return [];
  const current = room.peek();
  const scrolls = current?.id !== undefined && current.size[0] > VIEW_WIDTH;
  const isDirectedHouse =
    floorKind.peek() === 'house' && scenario.peek().commands?.some(({ op }) => op.startsWith('camera'));
  return scrolls || isDirectedHouse ? [{ op: 'camera-follow', actor }] : [];
}

/** Selects an actor. In a wide room the camera follows it. */
export function selectActor(actor: number): void {
  if (actor === selectedActor.peek()?.id) return;
  preferredActorId.value = actor;
  const commands = followWithCamera(actor);
  if (commands.length > 0) record(commands, 'select-actor');
}

/** One more than the highest actor number in the scenario. */
export function unusedActorId(): number {
  const { commands = [] } = scenario.peek();
  return 1 + commands.reduce((highest, { actor = 0 }) => Math.max(highest, actor), 0);
}

/** A point of the floor beside the selected actor, on whichever side has more space. */
function freePoint(): Point {
  const { left, top, width, height } = playback.display.viewport;
  const { x, y } = selectedActor.peek() ?? { x: left + Math.floor(width / 2), y: top + Math.floor(height * 0.75) };
  const floorNear = (at: Point): Point => probeFloor(at)?.floor ?? at;
  const toRight = floorNear([x + SPACING, y]);
  const toLeft = floorNear([x - SPACING, y]);
  return Math.abs(toLeft[0] - x) > Math.abs(toRight[0] - x) ? toLeft : toRight;
}

/** Adds an actor and selects it. By default it gets the costume of the actor that was selected. */
export function addActor(costume?: number): void {
  const actor = isPlay.peek() ? playFacts.peek()?.spareActor : unusedActorId();
  if (actor === undefined) return notify({ kind: 'warning', text: 'The game is using all of its actors.' });
  const selected = selectedActor.peek();
  costume ??= selected && actorInfo(selected.id)?.costume;
  const commands = [...placeActor(actor, costume, freePoint()), ...followWithCamera(actor)];
  if (record(commands)) preferredActorId.value = actor;
}
