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

/** A seek that has not ended in its first slice of time. */
export interface LongSeek {
  from: number;
  to: number;
}

/** Spends game time on a play, whose ticks last as long as its game says. Returns whether it ran any. */
export type PlayDriver = (session: Session, ms: number) => boolean;

/**
 * Sends `tick`, `play`, `pause`, `ended`, `session` when that is another, `frame` after each painting,
 * `error` as an ErrorEvent, and `seeking` when a long seek has gone further or ended.
 */
export class Playback extends EventTarget {
  readonly display = new Display();
  /** Only the builds that run scripts have one. */
  playDriver: PlayDriver | undefined;
  #settings: PlaybackSettings = { speed: 1, loop: false, shapes: [] };
  #session: Session | undefined;
  #isPlaying = false;
  #isInView = false;
  #needsPaint = false;
  /** Game time not yet spent on a tick. */
  #unspentMs = 0;
  #longSeek: LongSeek | undefined;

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
    if (session !== this.#session) {
      this.cancelSeek();
      this.#session = session;
      this.#emit('session');
    }
    if (!session) this.display.clear();
    this.redraw();
  }

  get settings(): Readonly<PlaybackSettings> {
    return this.#settings;
  }

  get isPlaying(): boolean {
    return this.#isPlaying;
  }

  get longSeek(): Readonly<LongSeek> | undefined {
    return this.#longSeek;
  }

  /** The tick that is shown, or that a long seek is on its way to. */
  get wantedTick(): number {
    return this.#longSeek?.to ?? this.#session?.tick ?? 0;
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
    const isAtEnd = session && !session.isPlay && session.tick === session.ticks - 1;
    if (isAtEnd && !this.#settings.onEnd) this.seek(0);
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
    this.cancelSeek();
    this.withSession((session) => {
      session.seek(tick);
      this.#paint(session);
      this.#emit('tick');
    });
  }

  /** As `seek` if that is quick. If not, it goes on in slices, showing the ticks on the way, and play waits for it. */
  goTo(tick: number): void {
    this.withSession((session) => this.#seekOneSlice(session, { from: session.tick, to: session.nearestTick(tick) }));
  }

  /** Ends a long seek at the tick that it has reached. */
  cancelSeek(): void {
    if (!this.#longSeek) return;
    this.#longSeek = undefined;
    this.#emit('seeking');
  }

  #seekOneSlice(session: Session, seek: LongSeek): void {
    if (session.approach(seek.to, this.#settings.ghost)) {
      this.cancelSeek();
    } else {
      // A seek backward starts from a checkpoint.
      seek.from = Math.min(seek.from, session.tick);
      this.#longSeek = seek;
      setTimeout(() => this.#longSeek === seek && this.withSession(() => this.#seekOneSlice(session, seek)));
      this.#emit('seeking');
    }
    this.#paint(session);
    this.#emit('tick');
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
      this.cancelSeek();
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
    if (this.#wantsFrame() && this.#needsPaint) this.withSession((session) => this.#repaint(session));
    return this.#wantsFrame();
  };

  #advance(session: Session, elapsed: number): void {
    if (this.#longSeek) return;
    if (session.isPlay && this.playDriver) {
      if (this.playDriver(session, elapsed * this.#settings.speed)) this.#showNewTick();
      return;
    }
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
      // Ticks that do not fit in a slice are not made up for: the run plays slower, and the page stays free.
      session.approach(isAtEnd ? 0 : session.tick + due);
      this.#showNewTick();
    }
  }

  #showNewTick(): void {
    this.#needsPaint = true;
    this.#emit('tick');
  }

  #repaint(session: Session): void {
    // A ghost that has just been switched on has the whole run to catch up with.
    const isGhostBehind = this.#settings.ghost && !this.#longSeek && !session.approach(session.tick, true);
    if (isGhostBehind) this.goTo(session.tick);
    else this.#paint(session);
  }

  #paint(session: Session): void {
    this.#needsPaint = false;
    const options = this.#longSeek ? { ...this.#settings, ghost: false } : this.#settings;
    this.display.show(session, options, this.#settings.shapes, this.#settings.backdrop);
    this.#emit('frame');
  }

  #emit(type: string): void {
    this.dispatchEvent(new Event(type));
  }
}
