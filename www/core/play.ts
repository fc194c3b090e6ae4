// What a page needs of a play besides its frame. Only the builds that run scripts have these.

import type { PlayStatus, Release } from '#wasm';
import type { Session } from './session';
import type { Point, Scenario } from './types';

export type { CursorStatus, PlayStatus, Release } from '#wasm';

/** A game at its very start. */
export const NEW_PLAY: Scenario = { walkbox: 1, play: {}, ticks: 1 };

export const JIFFY_MS = 1000 / 60;

export const playStatus = (session: Session): PlayStatus => session.handle.use((raw) => raw.playStatus())!;

export const releaseOf = (session: Session): Release => session.handle.use((raw) => raw.release())!;

/** The text of a save: a play that goes on from the session's tick. */
export const saveFile = (session: Session): string => session.handle.use((raw) => raw.saveFile());

/** The picture that the game has given its cursor, which is `width` pixels wide. */
export function cursorPicture(session: Session, width: number): ImageData {
  return new ImageData(new Uint8ClampedArray(session.handle.use((raw) => raw.cursorPixels())), width);
}

/** Whether a point of the screen is on the same verb, object, actor and band as the game's mouse is. */
export const isLikeMouse = (session: Session, [x, y]: Point): boolean =>
  session.handle.use((raw) => raw.isLikeMouse(x, y));
