// Choosing, adding and removing actors.

import type { Point } from '../../core/types';
import { actorFacts, probe, room } from '../state/inspect';
import { entrance } from '../state/library';
import { type Order, record } from '../state/recording';
import { projector, scenario } from '../state/stage';
import { chosenActor, selected } from '../state/view';

const VIEW_WIDTH = 320;
const ELBOW_ROOM = 36;

const follow = (actor: number): Order[] =>
  (room.peek()?.size[0] ?? 0) > VIEW_WIDTH && room.peek()?.id !== undefined ? [{ op: 'camera-follow', actor }] : [];

/** In a wide room, the camera goes with the choice. */
export function selectActor(actor: number): void {
  if (actor === selected.peek()?.id) return;
  chosenActor.value = actor;
  if (follow(actor).length > 0) record(follow(actor), selectActor);
}

/** On the floor beside the selected actor, on whichever side has more room. */
function freePlace(): Point {
  const { left, top, width, height } = projector.screen.viewport;
  const { x, y } = selected.peek() ?? { x: left + Math.floor(width / 2), y: top + Math.floor(height * 0.75) };
  const [right, other] = [ELBOW_ROOM, -ELBOW_ROOM].map((dx): Point => probe([x + dx, y])?.floor ?? [x + dx, y]);
  return Math.abs(other![0] - x) > Math.abs(right![0] - x) ? other! : right!;
}

/** Without a costume, it is dressed like the selected actor. */
export function addActor(costume?: number): void {
  const actor = 1 + (scenario.peek().commands ?? []).reduce((most, { actor = 0 }) => Math.max(most, actor), 0);
  const model = selected.peek();
  const dress = costume ?? (model && actorFacts(model.id)?.costume);
  if (record([...entrance(actor, dress, freePlace()), ...follow(actor)])) chosenActor.value = actor;
}
