// Saving and loading for one player: its automatic save, and what it offers and warns of.

import { releaseOf } from '../../../core/play';
import { parseScenario } from '../../../core/scenario';
import { Session } from '../../../core/session';
import type { Scenario } from '../../../core/types';
import { messageOf } from '../../../core/wasm';
import type { Banner, BannerContent } from '../banner';
import type { GamePlayer } from '../gamePlayer';
import type { LivePlay } from '../livePlay';
import { Autosave, isAutosaveOf } from './autosave';
import { captureSave, downloadSave } from './capture';
import { listSaves, type Save } from './store';

/** A save or a play that has been read, and that runs with the game. */
export interface Loadable {
  scenario: Scenario;
  /** A sentence, if it is a play of another game or release. A save of one is refused. */
  difference: string | undefined;
}

export class Saves {
  readonly #game: GamePlayer;
  readonly #warning: Banner;
  #autosave: Autosave | undefined;

  constructor(game: GamePlayer, warning: Banner) {
    this.#game = game;
    this.#warning = warning;
  }

  get autosave(): Autosave | undefined {
    return this.#autosave;
  }

  /** Call when another session is on the stage, before the last one is freed. */
  follow(live: LivePlay | undefined): void {
    this.#autosave?.write();
    this.#autosave = live && new Autosave(live, () => this.#warnOfStore());
  }

  /** The newest automatic save of the game that is on the stage. */
  async latestAutosave(): Promise<Save | undefined> {
    const game = releaseOf(this.#session());
    // If the store is forbidden, the player is told so once there is something to lose.
    const saves = await listSaves(game).catch(() => []);
    return saves.find((save) => isAutosaveOf(save, game.fingerprint));
  }

  /** Throws if `source` is no save or play, or does not run with this game. */
  read(source: string | Uint8Array): Loadable {
    const scenario = parseScenario(source);
    if (!scenario.play) throw new Error('That is a scenario, but no save or play.');
    const trial = new Session(scenario, this.#session().game);
    const [difference] = trial.differences();
    trial.handle.free();
    const isSave = scenario.play.save !== undefined && !scenario.commands?.length;
    return { scenario: isSave ? { ...scenario, ticks: 1 } : scenario, difference };
  }

  /** `save` is where in the store the scenario came from, if it did. */
  load({ scenario }: Loadable, save?: Save): void {
    const { game } = this.#session();
    const { fingerprint } = releaseOf(this.#session());
    this.#game.open(scenario, game);
    if (this.#autosave && save && isAutosaveOf(save, fingerprint)) this.#autosave.predecessor = save;
  }

  /** Loads a save from the store, or shows why that cannot be done. */
  resume(save: Save): void {
    try {
      this.load(this.read(save.json), save);
    } catch (error) {
      this.#warn(`The save cannot be loaded: ${messageOf(error)}`);
    }
  }

  #session(): Session {
    return this.#game.live!.session;
  }

  #warnOfStore(): void {
    const saveFile = (): void => downloadSave(captureSave(this.#session(), undefined));
    this.#warn('No automatic save: the browser’s storage is full or off.', ['Save as a file', saveFile]);
  }

  #warn(text: string, ...buttons: BannerContent['buttons']): void {
    this.#warning.show({ kind: 'warning', text, buttons: [...buttons, ['Close', () => this.#warning.hide()]] });
  }
}
