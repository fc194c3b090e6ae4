// Plays a session on a screen. The element is a public face on this, and the app drives it directly.

import { type Session, TICK_MS } from '../core/session';
import type { Look, Shape } from '../core/types';
import { animate } from './clock';
import { Screen } from './screen';

export interface Settings extends Look {
  /** 1 is game speed. */
  speed: number;
  loop: boolean;
  /** Painted over the overlays. */
  shapes: Shape[];
  backdrop?: ImageBitmap;
  /** Called instead of stopping or looping when play needs a tick past the last. It may lengthen the scenario. */
  extend?: (session: Session) => void;
}

/** Sends `tick`, `play`, `pause`, `ended`, `frame` after each painting, and `error` as an ErrorEvent. */
export class Projector extends EventTarget {
  readonly screen = new Screen();
  #settings: Settings = { speed: 1, loop: false, shapes: [] };
  #session: Session | undefined;
  #isPlaying = false;
  #isInView = false;
  #isStale = false;
  /** Game time not yet spent on a tick. */
  #owed = 0;

  readonly #sizes = new ResizeObserver((entries) => {
    this.screen.resized(entries.at(-1)!);
    this.redraw();
  });

  readonly #sightings = new IntersectionObserver((entries) => {
    this.#isInView = entries.at(-1)!.isIntersecting;
    this.#wake();
  });

  get session(): Session | undefined {
    return this.#session;
  }

  /** Play goes on, with the new session from its own tick. */
  set session(session: Session | undefined) {
    this.#session = session;
    if (!session) this.screen.clear();
    this.redraw();
  }

  get settings(): Readonly<Settings> {
    return this.#settings;
  }

  get isPlaying(): boolean {
    return this.#isPlaying;
  }

  configure(changes: Partial<Settings>): void {
    this.#settings = { ...this.#settings, ...changes };
    this.redraw();
  }

  /** Starts watching the canvas's size, and whether it can be seen. */
  connect(): void {
    this.#sightings.observe(this.screen.canvas);
    try {
      // This one also reports a change of zoom or monitor, but Safari does not have it.
      this.#sizes.observe(this.screen.canvas, { box: 'device-pixel-content-box' });
    } catch {
      this.#sizes.observe(this.screen.canvas);
    }
  }

  disconnect(): void {
    this.#sizes.disconnect();
    this.#sightings.disconnect();
    this.#isInView = false;
  }

  play(): void {
    if (this.#isPlaying) return;
    const session = this.#session;
    if (session && session.tick === session.ticks - 1 && !this.#settings.extend) this.seek(0);
    this.#isPlaying = true;
    this.#owed = 0;
    this.#send('play');
    this.#wake();
  }

  pause(): void {
    if (!this.#isPlaying) return;
    this.#isPlaying = false;
    this.#send('pause');
  }

  /** Shows that tick before returning. */
  seek(tick: number): void {
    this.attempt((session) => {
      session.seek(tick);
      this.#paint(session);
      this.#send('tick');
    });
  }

  /** Paints at the next frame. Call it after revising the session. */
  redraw(): void {
    this.#isStale = true;
    this.#wake();
  }

  /** Runs `work` if there is a session. A failure stops this projector and no other. */
  attempt(work: (session: Session) => void): void {
    try {
      if (this.#session) work(this.#session);
    } catch (error) {
      this.#isStale = false;
      this.pause();
      this.dispatchEvent(new ErrorEvent('error', { error }));
    }
  }

  #wake(): void {
    if (this.#wantsFrame()) animate(this.#frame);
  }

  #wantsFrame(): boolean {
    return this.#isInView && this.#session !== undefined && (this.#isPlaying || this.#isStale);
  }

  readonly #frame = (elapsed: number): boolean => {
    if (this.#wantsFrame() && this.#isPlaying) this.attempt((session) => this.#advance(session, elapsed));
    if (this.#wantsFrame() && this.#isStale) this.attempt((session) => this.#paint(session));
    return this.#wantsFrame();
  };

  #advance(session: Session, elapsed: number): void {
    this.#owed += elapsed * this.#settings.speed;
    const due = Math.floor(this.#owed / TICK_MS);
    if (due === 0) return;
    this.#owed -= due * TICK_MS;
    if (session.tick + due >= session.ticks) this.#settings.extend?.(session);
    const isAtEnd = session.tick === session.ticks - 1;
    if (isAtEnd && !this.#settings.loop) {
      this.pause();
      this.#send('ended');
    } else {
      session.seek(isAtEnd ? 0 : session.tick + due);
      this.#isStale = true;
      this.#send('tick');
    }
  }

  #paint(session: Session): void {
    this.#isStale = false;
    this.screen.show(session, this.#settings, this.#settings.shapes, this.#settings.backdrop);
    this.#send('frame');
  }

  #send(type: string): void {
    this.dispatchEvent(new Event(type));
  }
}
