// The automatic save of one play. Each play has its own, so a new game or a second tab leaves the others as they were.

import type { LivePlay } from '../livePlay';
import { captureSave } from './capture';
import { deleteSave, listSaves, newSaveId, type Save, writeSave } from './store';

/** Of each release of a game. */
export const KEPT_AUTOSAVES = 5;
const MS_BETWEEN_AUTOSAVES = 30_000;

export const isAutosaveOf = (save: Save, fingerprint: string): boolean =>
  save.name === undefined && save.game.fingerprint === fingerprint;

export class Autosave {
  /** The automatic save that this play went on from, and whose place it takes. */
  predecessor: Save | undefined;
  readonly #id = newSaveId();
  readonly #live: LivePlay;
  readonly #onFailure: () => void;
  /** A game that has only been watched has nothing to lose. */
  #hasBeenPlayed = false;
  #savedTick: number | undefined;
  #savedAt = performance.now();
  #isFailing = false;

  /** `onFailure` is called when the store starts to refuse. */
  constructor(live: LivePlay, onFailure: () => void) {
    this.#live = live;
    this.#onFailure = onFailure;
  }

  /** Call when a click or a key has been recorded. */
  onInput(): void {
    this.#hasBeenPlayed = true;
    this.#savedTick = undefined;
  }

  /** Call after each tick that is played. A cutscene is left to end first. */
  onTick(): void {
    const isDue = performance.now() - this.#savedAt >= MS_BETWEEN_AUTOSAVES;
    if (isDue && this.#live.status.isListening) this.write();
  }

  /** Saves, if there is progress to keep. A look at the past is none, and nor is a game that cannot go on. */
  write(): void {
    const { session, isAtPresent, hasStopped } = this.#live;
    if (!this.#hasBeenPlayed || session.tick === this.#savedTick || !isAtPresent || hasStopped) return;
    this.#savedTick = session.tick;
    this.#savedAt = performance.now();
    void this.#store(captureSave(session, undefined, this.#id));
  }

  async #store(save: Save): Promise<void> {
    try {
      await writeSave(save);
      this.#isFailing = false;
      await this.#dropOlder(save);
    } catch {
      this.#savedTick = undefined;
      if (!this.#isFailing) this.#onFailure();
      this.#isFailing = true;
    }
  }

  async #dropOlder({ game }: Save): Promise<void> {
    if (this.predecessor) await deleteSave(this.predecessor);
    this.predecessor = undefined;
    const autosaves = (await listSaves(game)).filter((save) => isAutosaveOf(save, game.fingerprint));
    await Promise.all(autosaves.slice(KEPT_AUTOSAVES).map(deleteSave));
  }
}
