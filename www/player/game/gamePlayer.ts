// What a player gains when its scenario is a play: the game's own time, input, and the buttons that go with them.

import type { Game } from '../../core/game';
import { clamp } from '../../core/numbers';
import type { PlayStatus } from '../../core/play';
import { readPreference, writePreference } from '../../core/preferences';
import { type Session, VIEW_HEIGHT, VIEW_WIDTH } from '../../core/session';
import { runSlice } from '../../core/slices';
import type { Command, Point, Scenario } from '../../core/types';
import type { Playback } from '../playback';
import css from './game.css?inline';
import { FullScreen } from './fullScreen';
import { GameScreen } from './gameScreen';
import type { Button } from './inputQueue';
import { listenToKeys } from './keyboard';
import { showKeysDialog } from './keysDialog';
import { LivePlay } from './livePlay';
import { listenToPointer } from './pointer';
import { SavesDialog } from './saves/dialog';
import { Saves } from './saves/saves';

const FAST_FORWARD = 8;
const GO_BACK_MS = 10_000;
/** Ticks get this much of a frame, and those that do not fit are not made up for. */
const SLICE_MS = 10;
/** 320 × 200 pixels of this height fill a 4:3 monitor. */
const TALL_PIXEL = 1.2;

const INPUT_LABEL = 'The game. Click to play, or aim with the arrow keys and press Enter';

/** What a game's player needs from the element or the app that it is in. */
export interface GameHost {
  /** Puts another play on the stage. Throws if it is refused. */
  open: (scenario: Scenario, game: Game | undefined) => void;
  onInputChange: () => void;
  /** Input is about to replace ticks that were played. Without this, the player offers its own Undo. */
  onBranch?: (dropsCommands: boolean) => void;
  /** With this, a halt offers to show its script. */
  showHalt?: () => void;
  /** Whether the page has its own buttons, so that the player shows its own only in full screen. */
  hasOwnButtons?: boolean;
}

/** Sends `change` when anything that a button shows has changed. */
export class GamePlayer extends EventTarget {
  static readonly css = css;

  readonly fullScreen: FullScreen;
  readonly saves: Saves;
  readonly #element: HTMLElement;
  readonly #playback: Playback;
  readonly #screen: GameScreen;
  #live: LivePlay | undefined;
  #dialog: HTMLDialogElement | undefined;
  /** Game time not yet spent on a tick. */
  #unspentMs = 0;
  #isInputWanted = true;
  #isFastForwarding = false;
  #isNextClickRight = false;
  #chosenAspect = readPreference('aspect');

  constructor(
    element: HTMLElement,
    playback: Playback,
    readonly host: GameHost,
  ) {
    super();
    this.#element = element;
    this.#playback = playback;
    this.fullScreen = new FullScreen(element, () => this.#changed());
    this.#screen = new GameScreen(this, element, playback);
    this.saves = new Saves(this, this.#screen.warning);
    listenToPointer(playback.display.canvas, this);
    listenToKeys(playback.display.canvas, this);
    playback.playDriver = (_session, ms) => this.#advance(ms);
    playback.addEventListener('session', () => this.#follow(playback.session));
    playback.addEventListener('tick', () => this.#refresh());
    playback.addEventListener('frame', () => this.#refresh());
    playback.addEventListener('play', () => this.#changed());
    playback.addEventListener('pause', () => this.#changed());
    playback.addEventListener('pause', this.#autosave);
  }

  /** The play that is on the stage, if one is. */
  get live(): LivePlay | undefined {
    return this.#live;
  }

  get status(): PlayStatus | undefined {
    return this.#live?.status;
  }

  get isRunning(): boolean {
    return this.#playback.isPlaying;
  }

  /** Whether the pointer and the keys go to a game. A play that loops is only watched. */
  get takesInput(): boolean {
    return this.#live !== undefined && (this.#isInputWanted || this.fullScreen.isOn) && !this.isLooping;
  }

  set takesInput(isWanted: boolean) {
    this.#isInputWanted = isWanted;
    this.point(undefined);
    this.#changed();
  }

  get isLooping(): boolean {
    return this.#element.hasAttribute('loop');
  }

  get inputLabel(): string | undefined {
    return this.takesInput ? INPUT_LABEL : undefined;
  }

  get isFastForwarding(): boolean {
    return this.#isFastForwarding;
  }

  get isNextClickRight(): boolean {
    return this.#isNextClickRight;
  }

  get hasTallPixels(): boolean {
    return (this.#chosenAspect ?? this.#element.getAttribute('aspect')) === '4:3';
  }

  get hasWaitingInput(): boolean {
    return this.#live?.input.hasPresses ?? false;
  }

  /** Where the player points, or else where the game has its mouse. */
  get mouse(): Point {
    return this.#live?.input.pointer ?? this.status?.mouse ?? [0, 0];
  }

  /** `visibilitychange` is the last event that a page can count on before it is closed or reloaded. */
  connect(): void {
    document.addEventListener('visibilitychange', this.#autosave);
  }

  disconnect(): void {
    document.removeEventListener('visibilitychange', this.#autosave);
    this.#autosave();
  }

  /** Call once a play has been loaded. A game at its very start offers to begin, or to go on from its last save. */
  greet(): void {
    const scenario = this.#live?.session.scenario;
    if (scenario && !scenario.commands?.length && !scenario.play?.save && !this.isLooping) void this.#screen.greet();
  }

  readAttributes(): void {
    this.#changed();
  }

  focus(): void {
    this.#playback.display.canvas.focus({ preventScroll: true });
  }

  /** The pixel of the game's screen under a pointer. A view of the whole room has places that are off the screen. */
  screenPoint(event: PointerEvent): Point | undefined {
    const [roomX, roomY] = this.#playback.display.roomPoint(event);
    const [left, top] = this.status?.corner ?? [0, 0];
    const [x, y] = [roomX - left, roomY - top];
    return x >= 0 && x < VIEW_WIDTH && y >= 0 && y < VIEW_HEIGHT ? [x, y] : undefined;
  }

  point(at: Point | undefined): void {
    if (!this.#live) return;
    this.#live.input.pointer = at;
    this.#screen.placeCursor();
  }

  nudge([dx, dy]: Point, step: number): void {
    const [x, y] = this.mouse;
    this.point([clamp(x + dx * step, 0, VIEW_WIDTH - 1), clamp(y + dy * step, 0, VIEW_HEIGHT - 1)]);
  }

  click(at: Point, button: Button): void {
    this.#act((live) => live.input.click(at, this.#isNextClickRight ? 'right' : button));
    if (this.#isNextClickRight) this.toggleRightClick();
  }

  key(key: string): void {
    this.#act((live) => live.input.key(key));
  }

  togglePause(): void {
    if (this.isRunning) this.#playback.pause();
    else this.#playback.play();
  }

  toggleFastForward(): void {
    this.#isFastForwarding = !this.#isFastForwarding;
    if (this.#isFastForwarding) this.#playback.play();
    this.#changed();
  }

  toggleRightClick(): void {
    this.#isNextClickRight = !this.#isNextClickRight;
    this.#changed();
  }

  toggleTallPixels(): void {
    this.#chosenAspect = this.hasTallPixels ? '16:10' : '4:3';
    writePreference('aspect', this.#chosenAspect);
    this.#changed();
  }

  /** Pauses about ten seconds earlier, going by the game's present pace. */
  goBack(): void {
    if (!this.#live) return;
    this.#playback.pause();
    this.#playback.goTo(this.#playback.wantedTick - Math.ceil(GO_BACK_MS / this.#live.nextTickMs));
    this.focus();
  }

  /** Boots the game afresh, as the present play did. */
  restart(): void {
    if (!this.#live) return;
    const { scenario, game } = this.#live.session;
    this.open({ walkbox: 1, play: { ...scenario.play, save: undefined }, rules: scenario.rules, ticks: 1 }, game);
  }

  /** Plays another play of a game. Throws if it is refused. */
  open(scenario: Scenario, game: Game | undefined): void {
    this.host.open(scenario, game);
    this.#playback.play();
    this.focus();
  }

  openKeys(): void {
    const send = (keys: string[]): void => keys.forEach((key) => this.key(key));
    this.#pauseDuring(() => showKeysDialog(this.#element.shadowRoot!, send));
  }

  openSaves(): void {
    if (!this.#live) return;
    const { session } = this.#live;
    this.#pauseDuring(() => new SavesDialog(this.#element.shadowRoot!, this, session).element);
  }

  #pauseDuring(showDialog: () => HTMLDialogElement): void {
    const [live, wasRunning] = [this.#live, this.isRunning];
    this.#playback.cancelSeek();
    this.#playback.pause();
    this.#dialog = showDialog();
    this.#dialog.addEventListener('close', () => {
      if (wasRunning && live === this.#live) this.#screen.resume();
    });
  }

  readonly #autosave = (): void => this.#playback.withSession(() => this.saves.autosave?.write());

  /** Adds input, which sets a paused game going. If a message is waiting to be closed, it only closes that. */
  #act(add: (live: LivePlay) => void): void {
    if (!this.#live || this.#live.hasStopped || this.#playback.longSeek) return;
    if (!this.#screen.isWaiting) add(this.#live);
    this.#playback.play();
  }

  #follow(session: Session | undefined): void {
    const listener = {
      onBranch: (dropsCommands: boolean) => (this.host.onBranch ?? this.#screen.offerUndo)(dropsCommands),
      onRecord: (commands: Command[]) => this.#announce(commands),
    };
    this.#live = session?.isPlay ? new LivePlay(session, listener) : undefined;
    this.#unspentMs = 0;
    this.#isFastForwarding = false;
    this.#dialog?.close();
    this.#screen.reset();
    this.saves.follow(this.#live);
    this.#changed();
  }

  #announce(commands: Command[]): void {
    const detail = commands.find(({ op }) => op !== 'point');
    if (!detail) return;
    this.saves.autosave?.onInput();
    this.#element.dispatchEvent(new CustomEvent('record', { detail: { ...detail } }));
  }

  #refresh(): void {
    if (this.#live?.refresh()) this.#screen.onJump();
    this.#screen.update();
  }

  #changed(): void {
    this.#playback.display.pixelHeight = this.#live && this.hasTallPixels ? TALL_PIXEL : 1;
    if (this.#live) this.#playback.redraw();
    this.host.onInputChange();
    this.dispatchEvent(new Event('change'));
  }

  #advance(elapsedMs: number): boolean {
    const live = this.#live!;
    const { effects } = this.#screen;
    const ms = elapsedMs * (this.#isFastForwarding ? FAST_FORWARD : 1);
    if (effects.isMoving) this.#playback.redraw();
    effects.advance(ms);
    if (effects.isInTransition) return false;
    this.#unspentMs += ms;
    if (this.#unspentMs < live.nextTickMs) return false;
    // The session may have been edited since it was last shown.
    live.refresh();
    runSlice(() => !this.#runTick(live) || this.#unspentMs < live.nextTickMs, SLICE_MS);
    this.#unspentMs %= live.nextTickMs;
    return true;
  }

  /** Returns whether another tick may follow at once. */
  #runTick(live: LivePlay): boolean {
    const { session } = live;
    this.#unspentMs = Math.max(0, this.#unspentMs - live.nextTickMs);
    if (this.isLooping && (live.hasStopped || session.tick === session.ticks - 1)) {
      session.seek(0);
      return false;
    }
    if (!live.hasStopped) live.step();
    if (this.isLooping) {
      if (!live.hasStopped) this.#screen.effects.follow(live.status);
    } else if (live.hasStopped) {
      this.#stop(live.status);
    } else {
      this.#screen.onTickPlayed(live.status);
      this.saves.autosave?.onTick();
    }
    // A listener may have paused the game, or put another on the stage.
    return this.isRunning && live === this.#live && !this.#screen.effects.isInTransition;
  }

  #stop({ halt }: PlayStatus): void {
    this.#live?.input.clear();
    this.#isFastForwarding = false;
    this.#playback.pause();
    this.#element.dispatchEvent(halt ? new ErrorEvent('error', { message: halt }) : new Event('ended'));
  }
}
