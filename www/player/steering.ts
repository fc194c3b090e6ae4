// Click-to-walk, by pointer or keyboard, with a preview of the route.

import type { Session } from '../core/session';
import type { Command, Point, Shape } from '../core/types';
import type { Projector } from './projector';

const KEY_STEP = 8;
const ARROWS: Record<string, Point> = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const PREVIEW = { colour: '#ffffff', fill: 1, dashed: true };

export class Steering {
  /** Whether clicks are heeded. */
  isOn = false;
  readonly #projector: Projector;
  readonly #onWalk: (command: Command) => void;
  #aim: Point | undefined;

  constructor(projector: Projector, onWalk: (command: Command) => void) {
    this.#projector = projector;
    this.#onWalk = onWalk;
    const { screen } = projector;
    screen.canvas.onpointermove = (event) => this.#aimAt(screen.roomPoint(event));
    screen.canvas.onpointerleave = screen.canvas.onblur = () => this.#aimAt(undefined);
    screen.canvas.onclick = (event) => this.#walk(screen.roomPoint(event));
    screen.canvas.onkeydown = (event) => this.#press(event);
    projector.addEventListener('tick', () => this.#aim && this.#aimAt(this.#aim));
  }

  /** Runs `work` if there is someone to steer: the chosen actor, or else the first in the room. */
  #steer(work: (session: Session, actor: number, at: Point) => void): void {
    if (!this.isOn) return;
    this.#projector.attempt((session) => {
      const actors = session.actors();
      const actor = actors.find(({ id }) => id === this.#projector.settings.actor) ?? actors[0];
      if (actor) work(session, actor.id, [actor.x, actor.y]);
    });
  }

  #aimAt(aim: Point | undefined): void {
    this.#steer((session, actor) => {
      this.#aim = aim;
      const shapes: Shape[] = aim
        ? [
            { ...PREVIEW, kind: 'line', points: session.route(actor, aim)?.points ?? [], width: 1 },
            { ...PREVIEW, kind: 'dot', points: [aim], width: 6, dashed: false },
          ]
        : [];
      this.#projector.configure({ shapes });
    });
  }

  #press(event: KeyboardEvent): void {
    this.#steer((_session, _actor, at) => {
      const [x, y] = this.#aim ?? at;
      const arrow = ARROWS[event.key];
      if (arrow) this.#aimAt(this.#projector.screen.clamp([x + arrow[0] * KEY_STEP, y + arrow[1] * KEY_STEP]));
      else if (event.key === 'Enter' || event.key === ' ') this.#walk([x, y]);
      else return;
      event.preventDefault();
    });
  }

  /** The reader takes over: what the actor was to do later is dropped, and the run lasts until it arrives. */
  #walk([x, y]: Point): void {
    const projector = this.#projector;
    this.#steer((session, actor) => {
      const walk = { tick: session.tick + 1, op: 'walk', actor, x, y };
      const kept = (session.scenario.commands ?? []).filter((old) => old.tick < walk.tick || old.actor !== actor);
      session.revise({ ...session.scenario, ticks: Math.max(session.ticks, walk.tick + 1), commands: [...kept, walk] });
      const extend = (): void => {
        if (session.tick < walk.tick || session.actors().some(({ id, moving }) => id === actor && moving)) {
          session.revise({ ...session.scenario, ticks: session.ticks + 1 });
        } else {
          projector.configure({ extend: undefined });
        }
      };
      projector.configure({ extend, loop: false });
      projector.play();
      this.#onWalk(walk);
    });
  }
}
