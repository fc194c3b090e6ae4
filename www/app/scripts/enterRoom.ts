// Going to any room of a game, with its exit and entry scripts run.

import type { Game } from '../../core/game';
import { NEW_PLAY, playStatus } from '../../core/play';
import { Session } from '../../core/session';
import { nextTask, runSlice } from '../../core/slices';
import type { Command } from '../../core/types';
import { openSession } from '../state/history';
import { inspectGame } from '../state/inspect';
import { notify, showError, type Task, withCancel } from '../state/notices';
import { actInPlay, type UntimedCommand } from '../state/recording';
import { playback, session } from '../state/stage';

/** An opening that has not handed over control by now is taken to be endless, as in a rolling demo. */
const MAX_OPENING_TICKS = 1500;
/** A game with such an opening is left at this tick, by which it has set itself up. */
const BOOT_TICKS = 10;
/** Escape is pressed this often. A game that has been listening for as long is in the player's hands. */
const PATIENCE_TICKS = 10;
const SCREEN_MIDDLE = { x: 160, y: 72 };

/** The player's actor comes along, to a point of the floor. */
function roomCommand(current: Session, room: number): UntimedCommand {
  const ego = current.handle.use((raw) => raw.playFacts())?.ego;
  if (ego === undefined) return { op: 'room', room };
  const [x, y] = inspectGame(current.game!).startingPoint(room).at;
  return { op: 'room', room, ego, x, y };
}

/** Gives a function that runs a tick of the opening as an impatient player would, and says when that is over. */
function openingSkipper(current: Session): () => 'free' | 'stuck' | undefined {
  let ticksFree = 0;
  return () => {
    const tick = current.tick + 1;
    const { ego, inCutscene } = current.handle.use((raw) => raw.playFacts())!;
    const { isListening } = playStatus(current);
    const isFree = isListening && !inCutscene && current.actors().some(({ id }) => id === ego);
    ticksFree = isFree ? ticksFree + 1 : 0;
    if (ticksFree > PATIENCE_TICKS) return 'free';
    // A title screen may wait for a click.
    const isClicking = isListening && tick % (2 * PATIENCE_TICKS) === 0;
    const input: Command = isClicking ? { tick, op: 'click', ...SCREEN_MIDDLE } : { tick, op: 'key', key: 'Escape' };
    current.rewrite(tick, !isFree && tick % PATIENCE_TICKS === 0 ? [input] : [], tick + 1);
    current.seek(tick);
    return current.tick < tick || tick >= MAX_OPENING_TICKS ? 'stuck' : undefined;
  };
}

/** Boots the game, and skips its opening, which would otherwise go on to rooms of its own. */
async function bootInto(game: Game, room: number, { report }: Task): Promise<void> {
  const booted = new Session({ ...NEW_PLAY, play: {} }, game);
  const skip = openingSkipper(booted);
  let outcome: ReturnType<typeof skip>;
  try {
    while (!runSlice(() => (outcome = skip()) !== undefined)) {
      await nextTask();
      report(booted.tick / MAX_OPENING_TICKS);
    }
  } catch (error) {
    booted.handle.free();
    throw error;
  }
  if (outcome === 'stuck') {
    booted.rewrite(1, [], BOOT_TICKS);
    booted.seek(BOOT_TICKS);
    notify({ kind: 'warning', text: 'This game’s opening could not be skipped, so it may go on to another room.' });
  }
  const tick = booted.tick + 1;
  booted.rewrite(tick, [{ tick, ...roomCommand(booted, room) }], tick + 1);
  openSession(booted, 'own');
  playback.goTo(tick);
  playback.play();
}

/** In a play of `game` this is a command. Otherwise it starts one. */
export function enterRoom(game: Game, room: number): void {
  const current = session.peek();
  // In a narrow window the list of rooms is far below the game's own buttons.
  scrollTo(0, 0);
  if (current?.isPlay && current.game === game) actInPlay(roomCommand(current, room));
  else withCancel('Starting the game…', (task) => bootInto(game, room, task)).catch(showError);
}
