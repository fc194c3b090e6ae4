// Plays a session on a display. The element wraps this in a public API, and the app drives it directly.

import { type Session, TICK_MS } from '../core/session';
import type { DrawOptions, Shape } from '../core/types';
import { requestFrames } from './frameLoop';
import { Display } from './display';

export interface PlaybackSettings extends DrawOptions {
  /** A multiple of game speed. */
  speed: number;
  loop: boolean;
  /** Extra shapes, painted over the overlays. */
  shapes: Shape[];
  /** A picture to show instead of the room's floor. */
  backdrop?: ImageBitmap;
  /** Called when play needs a tick past the last, before it stops or loops. It may lengthen the scenario. */
  onEnd?: (session: Session) => void;
}

/** Sends `tick`, `play`, `pause`, `ended`, `frame` after each painting, and `error` as an ErrorEvent. */
export class Playback extends EventTarget {
  readonly display = new Display();
  #settings: PlaybackSettings = { speed: 1, loop: false, shapes: [] };
  #session: Session | undefined;
  #isPlaying = false;
  #isInView = false;
  #needsPaint = false;
  /** Game time not yet spent on a tick. */
  #unspentMs = 0;

  readonly #resizeObserver = new ResizeObserver((entries) => {
    this.display.onResize(entries.at(-1)!);
    this.redraw();
  });

  readonly #visibilityObserver = new IntersectionObserver((entries) => {
    this.#isInView = entries.at(-1)!.isIntersecting;
    this.#requestFrame();
  });

  get session(): Session | undefined {
    return this.#session;
  }

  /** Setting the session does not pause: play goes on from the new session's tick. */
  set session(session: Session | undefined) {
    this.#session = session;
    if (!session) this.display.clear();
    this.redraw();
  }

  get settings(): Readonly<PlaybackSettings> {
    return this.#settings;
  }

  get isPlaying(): boolean {
    return this.#isPlaying;
  }

  configure(changes: Partial<PlaybackSettings>): void {
    this.#settings = { ...this.#settings, ...changes };
    this.redraw();
  }

  /** Starts watching the canvas's size, and whether it can be seen. */
  connect(): void {
    this.#visibilityObserver.observe(this.display.canvas);
    try {
      // This box also reports a change of zoom or monitor, but Safari does not have it.
      this.#resizeObserver.observe(this.display.canvas, { box: 'device-pixel-content-box' });
    } catch {
      this.#resizeObserver.observe(this.display.canvas);
    }
  }

  disconnect(): void {
    this.#resizeObserver.disconnect();
    this.#visibilityObserver.disconnect();
    this.#isInView = false;
  }

  play(): void {
    if (this.#isPlaying) return;
    const session = this.#session;
    if (session && session.tick === session.ticks - 1 && !this.#settings.onEnd) this.seek(0);
    this.#isPlaying = true;
    this.#unspentMs = 0;
    this.#emit('play');
    this.#requestFrame();
  }

  pause(): void {
    if (!this.#isPlaying) return;
    this.#isPlaying = false;
    this.#emit('pause');
  }

  /** Shows that tick before returning. */
  seek(tick: number): void {
    this.withSession((session) => {
      session.seek(tick);
      this.#paint(session);
      this.#emit('tick');
    });
  }

  /** Paints at the next frame. Call it after revising the session. */
  redraw(): void {
    this.#needsPaint = true;
    this.#requestFrame();
  }

  /** Runs `work` if there is a session. A failure pauses this player and no other. */
  withSession(work: (session: Session) => void): void {
    try {
      if (this.#session) work(this.#session);
    } catch (error) {
      this.#needsPaint = false;
      this.pause();
      this.dispatchEvent(new ErrorEvent('error', { error }));
    }
  }

  #requestFrame(): void {
    if (this.#wantsFrame()) requestFrames(this.#onFrame);
  }

  #wantsFrame(): boolean {
    return this.#isInView && this.#session !== undefined && (this.#isPlaying || this.#needsPaint);
  }

  readonly #onFrame = (elapsed: number): boolean => {
    if (this.#wantsFrame() && this.#isPlaying) this.withSession((session) => this.#advance(session, elapsed));
    if (this.#wantsFrame() && this.#needsPaint) this.withSession((session) => this.#paint(session));
    return this.#wantsFrame();
  };

  #advance(session: Session, elapsed: number): void {
    this.#unspentMs += elapsed * this.#settings.speed;
    const due = Math.floor(this.#unspentMs / TICK_MS);
    if (due === 0) return;
    this.#unspentMs -= due * TICK_MS;
    if (session.tick + due >= session.ticks) this.#settings.onEnd?.(session);
    const isAtEnd = session.tick === session.ticks - 1;
    if (isAtEnd && !this.#settings.loop) {
      this.pause();
      this.#emit('ended');
    } else {
      session.seek(isAtEnd ? 0 : session.tick + due);
      this.#needsPaint = true;
      this.#emit('tick');
    }
  }

  #paint(session: Session): void {
    this.#needsPaint = false;
    this.display.show(session, this.#settings, this.#settings.shapes, this.#settings.backdrop);
    this.#emit('frame');
  }

  #emit(type: string): void {
    this.dispatchEvent(new Event(type));
  }
}
