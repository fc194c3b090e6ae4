// `<walkbox-player>`: attributes, properties and events over a `Playback`.

import { NEW_PLAY } from '../core/play';
import { knownOverlays, Session } from '../core/session';
import { nextTask } from '../core/slices';
import type { Actor, Command, Scenario } from '../core/types';
import { messageOf } from '../core/wasm';
import { CLICK_TO_WALK_LABEL, ShadowUi } from './shadowUi';
import { internalsOf, optional, type PlayerInternals } from './internal';
import { hasScenario, inlineScenario, loadSession, SOURCE_ATTRIBUTES, splitNames } from './loading';
import { Playback } from './playback';
import { ReadyPromise } from './readyPromise';
import { ClickToWalk } from './clickToWalk';

/** The events that a player sends. None of them bubbles. */
export interface WalkboxPlayerEventMap extends HTMLElementEventMap {
  /** A scenario has been loaded and its first frame shown. */
  load: Event;
  /** Loading or playing failed, and the cause is shown in the element. */
  error: ErrorEvent;
  play: Event;
  pause: Event;
  /** Play reached the last tick, and `loop` is not set; or the game quit. */
  ended: Event;
  /** Another tick is shown. */
  tick: Event;
  /** The reader sent an actor somewhere. `detail` is the command that was added to the scenario. */
  walk: CustomEvent<Command>;
  /** The reader clicked or pressed a key in a game. `detail` is the command that was added to the scenario. */
  record: CustomEvent<Command>;
}

// Servers that render pages import this too, and have no DOM.
const Base = globalThis.HTMLElement ?? class {};

/** Plays a Walkbox scenario. */
export class WalkboxPlayer extends Base {
  static readonly observedAttributes = [
    ...SOURCE_ATTRIBUTES,
    ...['loop', 'controls', 'overlays', 'click-to-walk', 'whole-room', 'ghost', 'aspect'],
  ];

  readonly #prototype = Object.getPrototypeOf(this) as object;
  readonly #playback = new Playback();
  readonly #ui = new ShadowUi(this.attachShadow({ mode: 'open' }), this.#playback);
  readonly #clickToWalk = new ClickToWalk(this.#playback, (detail) => {
    this.dispatchEvent(new CustomEvent('walk', { detail }));
  });
  readonly #game =
    optional.GamePlayer &&
    new optional.GamePlayer(this, this.#playback, {
      open: (scenario, game) => this.#start(new Session(scenario, game)),
      onInputChange: () => this.#configureUi(),
    });
  readonly #ready = new ReadyPromise();
  /** The scenario that a script set, which comes before the attributes. */
  #assignedScenario: Scenario | undefined;
  /** The JSON that was inside the element at the last load. */
  #inlineJson: string | undefined;
  /** Counts the times that the source changed, so that a slow load cannot replace a later one. */
  #loadCount = 0;
  #isControlledByApp = false;
  /** Whether the reader's wish for reduced motion has overridden `autoplay`. */
  #wasAutoplayWithheld = false;

  constructor() {
    super();
    const playback = this.#playback;
    for (const type of ['play', 'pause', 'ended', 'tick']) {
      playback.addEventListener(type, () => this.dispatchEvent(new Event(type)));
    }
    playback.addEventListener('error', (event) => {
      if (!this.#isControlledByApp) this.#fail((event as ErrorEvent).error);
    });
    new MutationObserver(() => {
      if (inlineScenario(this) !== this.#inlineJson) this.#reload();
    }).observe(this, { childList: true, subtree: true, characterData: true });
    internalsOf.set(this, () => this.#handOverToApp());
  }

  /** Settles once the present scenario is shown, or has failed. A new scenario gives a new promise. */
  get ready(): Promise<void> {
    return this.#ready.promise;
  }

  /** A copy of the scenario, with any walks that the reader added. Setting it overrides the other sources. */
  get scenario(): Scenario | undefined {
    return structuredClone(this.#playback.session?.scenario ?? this.#assignedScenario);
  }

  set scenario(scenario: Scenario | undefined) {
    this.#assignedScenario = scenario;
    this.#reload();
  }

  /** The tick that is shown. */
  get tick(): number {
    return this.#playback.session?.tick ?? 0;
  }

  /** How many ticks the scenario has. */
  get ticks(): number {
    return this.#playback.session?.ticks ?? 0;
  }

  get paused(): boolean {
    return !this.#playback.isPlaying;
  }

  /** Plays at game speed, from the start if it is at the end. Before `ready`, it plays once loaded. */
  play(): void {
    this.#playback.play();
  }

  pause(): void {
    this.#playback.pause();
  }

  /** Shows that tick's frame. A tick outside the scenario gives its first or last. */
  seek(tick: number): void {
    this.#session();
    this.#playback.seek(tick);
  }

  /** The trace of the whole scenario, as `walkbox trace` prints it. */
  trace(): string {
    return this.#session().trace();
  }

  /** The actors in the room at the tick that is shown. */
  actors(): Actor[] {
    return this.#session().actors();
  }

  /** @internal */
  connectedCallback(): void {
    this.#ui.adoptStyles();
    this.#playback.connect();
    this.#game?.connect();
    // A property set before the element was defined hides the accessor.
    if (Object.hasOwn(this, 'scenario')) {
      const { scenario } = this;
      Reflect.deleteProperty(this, 'scenario');
      this.scenario = scenario;
    }
    if (this.#loadCount === 0) this.#reload();
  }

  /** @internal */
  adoptedCallback(): void {
    // Firefox 140 makes a plain element of one that moves to another document.
    Object.setPrototypeOf(this, this.#prototype);
  }

  /** @internal */
  disconnectedCallback(): void {
    this.#playback.disconnect();
    this.#game?.disconnect();
  }

  /** @internal */
  attributeChangedCallback(name: string, before: string | null, now: string | null): void {
    if (before === now) return;
    if (!SOURCE_ATTRIBUTES.includes(name)) return this.#applyAttributes();
    if (name !== 'game') this.#assignedScenario = undefined;
    this.#reload();
  }

  #session(): Session {
    const { session } = this.#playback;
    if (!session) throw new Error('This player has no scenario yet: await its `ready` first.');
    return session;
  }

  #reload(): void {
    if (this.#isControlledByApp) return;
    this.#inlineJson = inlineScenario(this);
    this.#ready.renew();
    this.#loadCount++;
    void this.#load(this.#loadCount);
  }

  async #load(loadNumber: number): Promise<void> {
    const isCurrent = (): boolean => loadNumber === this.#loadCount;
    // The parser sets attributes one at a time, and adds children after them, so wait for all of those.
    await Promise.resolve();
    if (document.readyState === 'loading') {
      await new Promise((resolve) => document.addEventListener('readystatechange', resolve, { once: true }));
    }
    if (!isCurrent()) return;
    const hasSource = this.#assignedScenario !== undefined || hasScenario(this);
    const isGameAlone = !hasSource && this.#game !== undefined && this.hasAttribute('game');
    if (!hasSource && !isGameAlone) {
      this.#setSession(undefined);
      return this.#ui.showStatus('No scenario: give this player a src, a link, or JSON inside it.');
    }
    this.#ui.showStatus('Loading…');
    try {
      const session = await loadSession(this, isGameAlone ? NEW_PLAY : this.#assignedScenario);
      await this.#windToView(session, isCurrent);
      if (isCurrent()) this.#start(session);
      else session.handle.free();
    } catch (error) {
      if (!isCurrent()) return;
      this.#setSession(undefined);
      this.#fail(error);
    }
  }

  /** Takes a new session to the tick that it opens on, in slices, since that can be a million ticks in. */
  async #windToView(session: Session, isCurrent: () => boolean): Promise<void> {
    const { tick = 0, ghost } = session.scenario.view ?? {};
    while (isCurrent() && !session.approach(tick, ghost || this.hasAttribute('ghost'))) {
      this.#ui.showStatus(`Going to tick ${tick}… ${Math.floor((100 * session.tick) / tick)}%`);
      await nextTask();
    }
  }

  #start(session: Session): void {
    const { view, note } = session.scenario;
    const wantsAutoplay = this.hasAttribute('autoplay');
    this.#wasAutoplayWithheld = wantsAutoplay && matchMedia('(prefers-reduced-motion: reduce)').matches;
    this.#setSession(session);
    this.#ui.showLoaded(note, session.differences());
    this.#playback.seek(view?.tick ?? 0);
    if (!this.#ready.resolve()) return;
    if (wantsAutoplay && !this.#wasAutoplayWithheld) this.play();
    this.#game?.greet();
    this.dispatchEvent(new Event('load'));
  }

  #setSession(session: Session | undefined): void {
    const previous = this.#playback.session;
    this.#playback.session = session;
    previous?.handle.free();
    this.#playback.configure({ onEnd: undefined, shapes: [] });
    this.#applyAttributes();
  }

  #configureUi(): void {
    this.#clickToWalk.isEnabled = this.hasAttribute('click-to-walk') && !this.#playback.session?.isPlay;
    const inputLabel = this.#clickToWalk.isEnabled ? CLICK_TO_WALK_LABEL : this.#game?.inputLabel;
    // A game that can be played has a button to start it.
    const needsControls = this.#wasAutoplayWithheld && !this.#game?.inputLabel;
    this.#ui.configure(this.hasAttribute('controls') || needsControls, inputLabel);
  }

  #applyAttributes(): void {
    const view = this.#playback.session?.scenario.view;
    this.#game?.readAttributes();
    this.#configureUi();
    if (this.#isControlledByApp) return;
    this.#playback.configure({
      loop: this.hasAttribute('loop'),
      whole: this.hasAttribute('whole-room') || view?.whole,
      ghost: this.hasAttribute('ghost') || view?.ghost,
      overlays: this.hasAttribute('overlays')
        ? splitNames(this.getAttribute('overlays'))
        : knownOverlays(view?.overlays),
      actor: Number(this.getAttribute('click-to-walk')) || view?.actor,
    });
  }

  #fail(error: unknown): void {
    const message = messageOf(error);
    this.#playback.pause();
    this.#ui.showError(message);
    this.#ready.reject(error);
    this.dispatchEvent(new ErrorEvent('error', { error, message }));
  }

  #handOverToApp(): PlayerInternals {
    this.#isControlledByApp = true;
    this.#loadCount++;
    this.#ui.showLoaded();
    return { playback: this.#playback, ready: this.#ready, game: this.#game };
  }
}

type Listener<Type extends keyof WalkboxPlayerEventMap> = (
  this: WalkboxPlayer,
  event: WalkboxPlayerEventMap[Type],
) => void;

/** A player as the DOM gives it: with its own events known to `addEventListener`. */
export type WalkboxPlayerElement = {
  addEventListener<Type extends keyof WalkboxPlayerEventMap>(
    type: Type,
    listener: Listener<Type>,
    options?: boolean | AddEventListenerOptions,
  ): void;
} & WalkboxPlayer;
