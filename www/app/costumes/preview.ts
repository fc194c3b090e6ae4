// One chore of a costume, played in all four directions away from the stage.

import type { CostumeFacts, LimbFacts, RawCostumePreview } from '#wasm';
import type { Game } from '../../core/game';
import type { Rules } from '../../core/types';
import { Handle } from '../../core/wasm';

export interface CostumeSource {
  game: Game;
  /** A costume borrows its colours from a room. */
  room: number | undefined;
  rules: Rules;
  costume: number;
}

export class CostumePreview {
  readonly info: CostumeFacts;
  readonly #handle: Handle<RawCostumePreview>;

  /** With no chore, it shows the costume's first pose. Throws if the costume cannot be read. */
  constructor({ game, room, rules, costume }: CostumeSource, chore?: number) {
    this.#handle = new Handle(() => game.handle.use((raw) => raw.previewCostume(costume, chore, room, rules)));
    this.info = this.#handle.use((raw) => raw.facts());
  }

  advance(): void {
    this.#handle.use((raw) => raw.advance());
  }

  /** Draws the whole figure or one limb, sizing the canvas to hold every pose of the chore. */
  draw(canvas: HTMLCanvasElement, facing: number, limb?: number): void {
    this.#handle.use((raw) => raw.draw(canvas.getContext('2d')!, facing, limb));
  }

  /** Draws the figure from the side that shows most of it. */
  drawThumbnail(canvas: HTMLCanvasElement): void {
    const facing = this.#handle.use((raw) => raw.bestFacing());
    this.draw(canvas, facing);
  }

  limbs(facing: number): LimbFacts[] {
    return this.#handle.use((raw) => raw.limbs(facing));
  }

  free(): void {
    this.#handle.free();
  }
}
