// Click-to-walk, by pointer or keyboard, with a preview of the route.

import type { Session } from '../core/session';
import type { Actor, Command, Point, Shape } from '../core/types';
import { ARROW_DIRECTIONS, ARROW_STEP } from './arrowKeys';
import type { Playback } from './playback';

function previewShapes(session: Session, actor: number, target: Point): Shape[] {
  const style = { colour: '#ffffff', fill: 1 };
  return [
    { ...style, kind: 'line', points: session.route(actor, target)?.points ?? [], width: 1, dashed: true },
    { ...style, kind: 'dot', points: [target], width: 6, dashed: false },
  ];
}

export class ClickToWalk {
  isEnabled = false;
  readonly #playback: Playback;
  readonly #onWalk: (command: Command) => void;
  /** Where the pointer or the keyboard's cross-hair is. */
  #target: Point | undefined;

  constructor(playback: Playback, onWalk: (command: Command) => void) {
    this.#playback = playback;
    this.#onWalk = onWalk;
    const { display } = playback;
    display.canvas.onpointermove = (event) => this.#preview(display.roomPoint(event));
    display.canvas.onpointerleave = () => this.#preview(undefined);
    display.canvas.onblur = () => this.#preview(undefined);
    display.canvas.onclick = (event) => this.#walk(display.roomPoint(event));
    display.canvas.onkeydown = (event) => this.#onKey(event);
    playback.addEventListener('tick', () => {
      if (this.#target) this.#preview(this.#target);
    });
  }

  /** Runs `work` if there is an actor to move: the one in the settings, or else the first in the room. */
  #withActor(work: (session: Session, actor: Actor) => void): void {
    if (!this.isEnabled) return;
    this.#playback.withSession((session) => {
      const actors = session.actors();
      const actor = actors.find(({ id }) => id === this.#playback.settings.actor) ?? actors[0];
      if (actor) work(session, actor);
    });
  }

  #preview(target: Point | undefined): void {
    this.#withActor((session, actor) => {
      this.#target = target;
      this.#playback.configure({ shapes: target ? previewShapes(session, actor.id, target) : [] });
    });
  }

  #onKey(event: KeyboardEvent): void {
    this.#withActor((_session, actor) => {
      const [x, y] = this.#target ?? [actor.x, actor.y];
      const direction = ARROW_DIRECTIONS[event.key];
      if (direction) {
        const moved: Point = [x + direction[0] * ARROW_STEP, y + direction[1] * ARROW_STEP];
        this.#preview(this.#playback.display.clampToView(moved));
      } else if (event.key === 'Enter' || event.key === ' ') {
        this.#walk([x, y]);
      } else {
        return;
      }
      event.preventDefault();
    });
  }

  /** Replaces the actor's later commands with a walk, and plays until it arrives. */
  #walk([x, y]: Point): void {
    const playback = this.#playback;
    this.#withActor((session, { id: actor }) => {
      const walk = { tick: session.tick + 1, op: 'walk', actor, x, y };
      const kept = (session.scenario.commands ?? []).filter((old) => old.tick < walk.tick || old.actor !== actor);
      session.revise({ ...session.scenario, ticks: Math.max(session.ticks, walk.tick + 1), commands: [...kept, walk] });
      const lengthenUntilArrival = (): void => {
        const isWalking = session.tick < walk.tick || session.actors().some(({ id, moving }) => id === actor && moving);
        if (isWalking) session.revise({ ...session.scenario, ticks: session.ticks + 1 });
        else playback.configure({ onEnd: undefined });
      };
      playback.configure({ onEnd: lengthenUntilArrival, loop: false });
      playback.play();
      this.#onWalk(walk);
    });
  }
}
