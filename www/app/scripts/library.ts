// The scripts of the game that is on the stage, each listed when it is first needed.

import { computed } from '@preact/signals';
import type { GameObject, RawScripts, ScriptEntry, ScriptLine, ScriptPlace, ScriptText } from '#wasm';
import type { Game } from '../../core/game';
import { Handle, messageOf } from '../../core/wasm';
import { isPlay, scenario, session } from '../state/stage';

export class ScriptLibrary {
  /** The engine's name for each of the first variables, or ''. */
  readonly variableNames: string[];
  readonly #handle: Handle<RawScripts>;
  readonly #texts = new Map<string, ScriptText>();
  #entries: ScriptEntry[] | undefined;
  #objects: GameObject[] | undefined;

  constructor(game: Game) {
    this.#handle = new Handle(() => game.handle.use((raw) => raw.scripts()));
    this.variableNames = this.#handle.use((raw) => raw.variableNames());
  }

  get entries(): ScriptEntry[] {
    return (this.#entries ??= this.#handle.use((raw) => raw.entries()));
  }

  get objects(): GameObject[] {
    return (this.#objects ??= this.#handle.use((raw) => raw.objects()));
  }

  text(script: string): ScriptText {
    const text = this.#texts.get(script) ?? this.#handle.use((raw) => raw.text(script));
    this.#texts.set(script, text);
    return text;
  }

  /** The line that holds an instruction. */
  lineAt({ script, offset }: ScriptPlace): ScriptLine | undefined {
    return this.text(script).lines.findLast((line) => line.offset <= offset);
  }

  /** The lines of one script that hold `wanted`. */
  search(script: string, wanted: string): ScriptPlace[] {
    return [...this.#handle.use((raw) => raw.search(script, wanted))].map((offset) => ({ script, offset }));
  }

  /** The lines that lock a room's boxes or rebuild its matrix. */
  routeChanges(room: number): ScriptPlace[] {
    return this.#handle.use((raw) => raw.routeChanges(room));
  }
}

/** The game on the stage, if it is being played or one of its rooms is shown. */
export const scriptedGame = computed(() =>
  isPlay.value || scenario.value.room !== undefined ? session.value?.game : undefined,
);

const libraries = new WeakMap<Game, ScriptLibrary>();

/** That game's scripts, or why they cannot be read. */
export const libraryOrFault = computed((): ScriptLibrary | string | undefined => {
  const game = scriptedGame.value;
  try {
    if (game && !libraries.has(game)) libraries.set(game, new ScriptLibrary(game));
    return game && libraries.get(game);
  } catch (error) {
    return messageOf(error);
  }
});

export const scripts = computed(() =>
  libraryOrFault.value instanceof ScriptLibrary ? libraryOrFault.value : undefined,
);
