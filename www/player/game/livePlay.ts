// One play as it is played: its ticks in the game's own time, with the player's input added as they run.

import { JIFFY_MS, type PlayStatus, playStatus } from '../../core/play';
import type { Session } from '../../core/session';
import type { Command } from '../../core/types';
import { InputQueue } from './inputQueue';

export interface LiveListener {
  /** Input is about to replace ticks that have been played, and with `dropsCommands` the commands in them. */
  onBranch(dropsCommands: boolean): void;
  onRecord(commands: Command[]): void;
}

export class LivePlay {
  readonly input = new InputQueue();
  /** At the tick that was last run or shown. */
  status: PlayStatus;
  readonly #listener: LiveListener;
  #tick: number;
  /** Up to here, the play is history: moving the mouse over it changes nothing. */
  #furthestTick: number;

  constructor(
    readonly session: Session,
    listener: LiveListener,
  ) {
    this.#listener = listener;
    this.status = playStatus(session);
    this.#tick = this.#furthestTick = session.tick;
  }

  get nextTickMs(): number {
    return this.status.jiffies * JIFFY_MS;
  }

  /** Whether the game has halted or quit. */
  get hasStopped(): boolean {
    return this.status.hasQuit || this.status.halt !== undefined;
  }

  /** Whether the next tick is new, and no replay. */
  get isAtPresent(): boolean {
    const { tick, ticks, lastCommandTick } = this.session;
    return tick >= Math.min(this.#furthestTick, ticks - 1) && tick >= lastCommandTick;
  }

  /** Catches up with what others have done to the session. Returns whether they took it to another tick. */
  refresh(): boolean {
    const hasJumped = this.session.tick !== this.#tick;
    if (hasJumped) this.input.clear();
    this.#read();
    return hasJumped;
  }

  /** Runs the next tick, which is added if the play has no more. */
  step(): void {
    const next = this.session.tick + 1;
    if (this.isAtPresent || this.input.hasPresses) this.#record(this.input.take(this.session, this.status));
    this.session.lengthen(next + 1);
    this.session.seek(next);
    this.#read();
  }

  #record(commands: Command[]): void {
    if (commands.length === 0) return;
    const { session } = this;
    const next = session.tick + 1;
    const isBranch = !this.isAtPresent;
    if (isBranch) this.#listener.onBranch(session.lastCommandTick >= next);
    session.rewrite(next, commands, isBranch ? next + 1 : Math.max(session.ticks, next + 1));
    this.#furthestTick = session.tick;
    this.#listener.onRecord(commands);
  }

  #read(): void {
    this.status = playStatus(this.session);
    this.#tick = this.session.tick;
    this.#furthestTick = Math.max(this.#furthestTick, this.#tick);
  }
}
