// All that is shown with a game besides its frame: effects, the cursor, banners and the bar.

import type { PlayStatus } from '../../core/play';
import { VIEW_HEIGHT, VIEW_WIDTH } from '../../core/session';
import type { Playback } from '../playback';
import { Banner, type BannerContent } from './banner';
import { createBar } from './bar';
import { Cursor } from './cursor';
import type { GamePlayer } from './gamePlayer';
import { ScreenEffects } from './screenEffects';

const UNDO_OFFER_MS = 12_000;

export class GameScreen {
  readonly effects = new ScreenEffects();
  /** For what does not stop the game. */
  readonly #aside = new Banner();
  /** For trouble with saves. It stays until it is closed. */
  readonly warning = new Banner();
  readonly #banner = new Banner();
  readonly #cursor = new Cursor();
  readonly #bar: HTMLElement;
  readonly #game: GamePlayer;
  readonly #element: HTMLElement;
  readonly #playback: Playback;
  /** Why the game has stopped, as the banner now says it. */
  #stopShown: string | undefined;

  constructor(game: GamePlayer, element: HTMLElement, playback: Playback) {
    this.#game = game;
    this.#element = element;
    this.#playback = playback;
    this.#bar = createBar(game);
    game.addEventListener('change', () => this.#layOut());
    playback.addEventListener('pause', () => this.effects.stop());
    playback.addEventListener('play', () => this.#closeMessage());
  }

  /** Whether a message is open, which the next input closes. */
  get isWaiting(): boolean {
    return this.#banner.content !== undefined;
  }

  /** Call when another session is on the stage. */
  reset(): void {
    const { display } = this.#playback;
    this.onJump();
    this.#aside.hide();
    const layers = [this.#cursor.element, this.#banner.element, this.#aside.element, this.warning.element];
    if (this.#game.live) {
      display.filter = (frame) => this.#filter(frame);
      display.element.append(...layers);
      display.element.after(this.#bar);
    } else {
      display.filter = undefined;
      for (const part of [...layers, this.#bar]) part.remove();
    }
  }

  /** Call when the play is taken to another tick, other than by playing. */
  onJump(): void {
    this.effects.stop();
    this.#banner.hide();
    this.#stopShown = undefined;
  }

  async greet(): Promise<void> {
    const { live, saves } = this.#game;
    const save = await saves.latestAutosave();
    if (live !== this.#game.live) return;
    const start = (): void => this.resume();
    if (save) {
      const buttons: BannerContent['buttons'] = [
        ['Continue', () => saves.resume(save)],
        ['New game', start],
      ];
      this.ask({ text: 'You have played this game here before.', buttons });
    } else if (!this.#game.isRunning) {
      this.ask({ buttons: [['Play', start]] });
    }
  }

  onTickPlayed(status: PlayStatus): void {
    this.effects.follow(status);
    if (status.message !== undefined) this.ask({ text: status.message, buttons: [['OK', () => this.resume()]] });
  }

  /** Pauses with a message. Playing on closes it. */
  ask(content: Omit<BannerContent, 'kind'>): void {
    this.#playback.pause();
    this.#banner.show({ kind: 'message', ...content });
  }

  resume(): void {
    this.#playback.play();
    this.#game.focus();
  }

  /** Call after each tick or frame. */
  update(): void {
    const { live } = this.#game;
    if (!live) return;
    this.#cursor.setImage(live.session, live.status.cursor);
    this.placeCursor();
    this.#showStop(live.status);
  }

  placeCursor(): void {
    const { live, mouse } = this.#game;
    if (!live) return;
    const { display } = this.#playback;
    const { corner, cursor } = live.status;
    this.#cursor.moveTo([mouse[0] + corner[0], mouse[1] + corner[1]], display.viewport);
    display.canvas.classList.toggle('has-cursor', cursor !== undefined && live.input.pointer !== undefined);
  }

  /** Offers to bring back the future that input is about to replace. */
  readonly offerUndo = (dropsCommands: boolean): void => {
    const session = this.#game.live?.session;
    if (!session || !dropsCommands) return;
    const { scenario, tick } = session;
    const undo = (): void => {
      this.#aside.hide();
      this.#playback.pause();
      this.#playback.withSession(() => session.replace(scenario));
      this.#playback.goTo(tick);
      this.#game.focus();
    };
    const offer: BannerContent = { kind: 'aside', text: 'This replaces what came next.', buttons: [['Undo', undo]] };
    this.#aside.show(offer);
    setTimeout(() => this.#aside.hide(offer), UNDO_OFFER_MS);
  };

  #filter(frame: CanvasRenderingContext2D): void {
    // A view of the whole room is not the game's screen.
    const { width, height } = frame.canvas;
    if (width === VIEW_WIDTH && height === VIEW_HEIGHT) this.effects.paint(frame);
  }

  #closeMessage(): void {
    if (this.#stopShown === undefined) this.#banner.hide();
  }

  #showStop({ halt, hasQuit }: PlayStatus): void {
    const game = this.#game;
    const stop = game.isLooping ? undefined : hasQuit ? '' : halt;
    if (stop === this.#stopShown) return;
    this.#stopShown = stop;
    if (stop === undefined) return this.#banner.hide();
    const buttons: BannerContent['buttons'] = [['Go back', () => game.goBack()]];
    if (halt && game.host.showHalt) buttons.push(['Show the script', game.host.showHalt]);
    if (hasQuit) buttons.unshift(['Play again', () => game.restart()]);
    buttons.push(['Saves', () => game.openSaves()]);
    const title = hasQuit ? 'The game has ended.' : 'The game cannot go on.';
    this.#banner.show({ kind: hasQuit ? 'message' : 'halt', title, text: halt, buttons });
  }

  #layOut(): void {
    const { takesInput, isRunning, isLooping, fullScreen, host } = this.#game;
    const { classList } = this.#playback.display.canvas;
    classList.toggle('game', takesInput);
    classList.toggle('running', takesInput && isRunning);
    if (!takesInput) classList.remove('has-cursor');
    this.#bar.hidden = isLooping || (host.hasOwnButtons === true && !fullScreen.isOn);
    this.#bar.classList.toggle('with-controls', this.#element.hasAttribute('controls'));
    this.#bar.querySelector<HTMLElement>('.fullScreen')!.hidden = !fullScreen.isAvailable;
  }
}
