// `<walkbox-player>`: the public face of a projector.

import { knownOverlays, type Session } from '../core/session';
import type { Actor, Command, Scenario } from '../core/types';
import { messageOf } from '../core/wasm';
import { Chrome } from './chrome';
import { takeOvers, type Workings } from './internal';
import { hasScenario, inlineScenario, loadSession, SOURCE_ATTRIBUTES, words } from './loading';
import { Projector } from './projector';
import { Readiness } from './readiness';
import { Steering } from './steering';

/** The events that a player sends. None of them bubbles. */
export interface WalkboxPlayerEventMap extends HTMLElementEventMap {
  /** A scenario has been loaded and its first frame shown. */
  load: Event;
  /** Loading or playing failed, and the cause is shown in the element. */
  error: ErrorEvent;
  play: Event;
  pause: Event;
  /** Play reached the last tick, and `loop` is not set. */
  ended: Event;
  /** Another tick is shown. */
  tick: Event;
  /** The reader sent an actor somewhere. `detail` is the command that was added to the scenario. */
  walk: CustomEvent<Command>;
}

// Servers that render pages import this too, and have no DOM.
const Base = globalThis.HTMLElement ?? class {};

/** Plays a Walkbox scenario. */
export class WalkboxPlayer extends Base {
  static readonly observedAttributes = [
    ...SOURCE_ATTRIBUTES,
    ...['loop', 'controls', 'overlays', 'click-to-walk', 'whole-room', 'ghost'],
  ];

  readonly #projector = new Projector();
  readonly #chrome = new Chrome(this.attachShadow({ mode: 'open' }), this.#projector);
  readonly #steering = new Steering(this.#projector, (detail) => {
    this.dispatchEvent(new CustomEvent('walk', { detail }));
  });
  readonly #readiness = new Readiness();
  #given: Scenario | undefined;
  #inline: string | undefined;
  /** Counts the times that the source changed, so that a slow load cannot overtake a later one. */
  #edition = 0;
  #isTakenOver = false;
  #wasAutoplayWithheld = false;

  constructor() {
    super();
    const projector = this.#projector;
    for (const type of ['play', 'pause', 'ended', 'tick']) {
      projector.addEventListener(type, () => this.dispatchEvent(new Event(type)));
    }
    projector.addEventListener('error', (event) => this.#isTakenOver || this.#fail((event as ErrorEvent).error));
    new MutationObserver(() => {
      if (inlineScenario(this) !== this.#inline) this.#reload();
    }).observe(this, { childList: true, subtree: true, characterData: true });
    takeOvers.set(this, () => this.#takeOver());
  }

  /** Settles once the present scenario is shown, or has failed. A new scenario gives a new promise. */
  get ready(): Promise<void> {
    return this.#readiness.promise;
  }

  /** A copy of the scenario, with any walks that the reader added. Setting it overrides the other sources. */
  get scenario(): Scenario | undefined {
    return structuredClone(this.#projector.session?.scenario ?? this.#given);
  }

  set scenario(scenario: Scenario | undefined) {
    this.#given = scenario;
    this.#reload();
  }

  /** The tick that is shown. */
  get tick(): number {
    return this.#projector.session?.tick ?? 0;
  }

  /** How many ticks the scenario has. */
  get ticks(): number {
    return this.#projector.session?.ticks ?? 0;
  }

  get paused(): boolean {
    return !this.#projector.isPlaying;
  }

  /** Plays at game speed, from the start if it is at the end. Before `ready`, it plays once loaded. */
  play(): void {
    this.#projector.play();
  }

  pause(): void {
    this.#projector.pause();
  }

  /** Shows that tick's frame. A tick outside the scenario gives its first or last. */
  seek(tick: number): void {
    this.#session();
    this.#projector.seek(tick);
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
    this.#chrome.dress();
    this.#projector.connect();
    // A property set before the element was defined hides the accessor.
    if (Object.hasOwn(this, 'scenario')) {
      const { scenario } = this;
      Reflect.deleteProperty(this, 'scenario');
      this.scenario = scenario;
    }
    if (this.#edition === 0) this.#reload();
  }

  /** @internal */
  disconnectedCallback(): void {
    this.#projector.disconnect();
  }

  /** @internal */
  attributeChangedCallback(name: string, before: string | null, now: string | null): void {
    if (before === now) return;
    if (!SOURCE_ATTRIBUTES.includes(name)) return this.#applyAttributes();
    if (name !== 'game') this.#given = undefined;
    this.#reload();
  }

  #session(): Session {
    const { session } = this.#projector;
    if (!session) throw new Error('This player has no scenario yet: await its `ready` first.');
    return session;
  }

  #reload(): void {
    if (this.#isTakenOver) return;
    this.#inline = inlineScenario(this);
    this.#readiness.renew();
    void this.#load(++this.#edition);
  }

  async #load(edition: number): Promise<void> {
    const isCurrent = (): boolean => edition === this.#edition;
    // Attributes come one at a time, and children after them.
    await Promise.resolve();
    if (document.readyState === 'loading') {
      await new Promise((resolve) => document.addEventListener('readystatechange', resolve, { once: true }));
    }
    if (!isCurrent()) return;
    if (!this.#given && !hasScenario(this)) {
      this.#replace(undefined);
      return this.#chrome.showStatus('No scenario: give this player a src, a link, or JSON inside it.');
    }
    this.#chrome.showStatus('Loading…');
    try {
      const session = await loadSession(this, this.#given);
      if (isCurrent()) this.#start(session);
      else session.handle.release();
    } catch (error) {
      if (!isCurrent()) return;
      this.#replace(undefined);
      this.#fail(error);
    }
  }

  #start(session: Session): void {
    const { view, note } = session.scenario;
    const wantsAutoplay = this.hasAttribute('autoplay');
    this.#wasAutoplayWithheld = wantsAutoplay && matchMedia('(prefers-reduced-motion: reduce)').matches;
    this.#replace(session);
    this.#chrome.showLoaded(note, session.differences());
    this.#projector.seek(view?.tick ?? 0);
    if (!this.#readiness.resolve()) return;
    if (wantsAutoplay && !this.#wasAutoplayWithheld) this.play();
    this.dispatchEvent(new Event('load'));
  }

  #replace(session: Session | undefined): void {
    this.#projector.session?.handle.release();
    this.#projector.session = session;
    this.#projector.configure({ extend: undefined, shapes: [] });
    this.#applyAttributes();
  }

  #applyAttributes(): void {
    const view = this.#projector.session?.scenario.view;
    this.#steering.isOn = this.hasAttribute('click-to-walk');
    this.#chrome.arrange(this.hasAttribute('controls') || this.#wasAutoplayWithheld, this.#steering.isOn);
    if (this.#isTakenOver) return;
    this.#projector.configure({
      loop: this.hasAttribute('loop'),
      whole: this.hasAttribute('whole-room') || view?.whole,
      ghost: this.hasAttribute('ghost') || view?.ghost,
      overlays: this.hasAttribute('overlays') ? words(this.getAttribute('overlays')) : knownOverlays(view?.overlays),
      actor: Number(this.getAttribute('click-to-walk')) || view?.actor,
    });
  }

  #fail(error: unknown): void {
    const message = messageOf(error);
    this.#projector.pause();
    this.#chrome.showError(message);
    this.#readiness.reject(error);
    this.dispatchEvent(new ErrorEvent('error', { error, message }));
  }

  #takeOver(): Workings {
    this.#isTakenOver = true;
    this.#edition++;
    this.#chrome.showLoaded();
    return { projector: this.#projector, readiness: this.#readiness };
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
