// The one wasm instance of the page, and how everything in it outlives a panic.

import init, { __wbg_reset_state, onPanic } from '#wasm';

/** The wasm panicked or ran out of memory. It has been started afresh, and every `Handle` still works. */
export class Crash extends Error {
  override name = 'Crash';
}

let loading: Promise<void> | undefined;
let generation = 0;
let panic: string | undefined;

const listenForPanics = (): void => onPanic((message: string) => (panic = message));

/** Loads the wasm, once. Without `source` it is fetched from beside the script. Await this before anything else here. */
export function loadWasm(source?: URL | BufferSource): Promise<void> {
  loading ??= init(source && { module_or_path: source }).then(listenForPanics, (cause: unknown) => {
    loading = undefined;
    throw new Error(`Walkbox could not load its WebAssembly: ${messageOf(cause)}`, { cause });
  });
  return loading;
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Every call into the wasm goes through here. A refusal is thrown as an `Error`, and a panic as a `Crash`. */
export function guard<T>(call: () => T): T {
  try {
    return call();
  } catch (cause) {
    // A stack overflow is a RangeError, or in Firefox an InternalError.
    if (!(cause instanceof Error && /^(Runtime|Range|Internal)Error$/.test(cause.name))) throw cause;
    const message = panic ?? cause.message;
    panic = undefined;
    // A trap leaves the stack and the allocator as they were in mid-call, so nothing in the instance can be trusted.
    generation++;
    __wbg_reset_state();
    listenForPanics();
    throw new Crash(`Walkbox hit a bug of its own: ${message}`, { cause });
  }
}

/** An object in the wasm, made again on its next use if a crash took it. */
export class Handle<Raw extends { free(): void }> {
  readonly #make: () => Raw;
  #raw: Raw | undefined;
  #generation = generation;

  constructor(make: () => Raw) {
    this.#make = make;
    this.#raw = guard(make);
  }

  /** `raw` is good only until `call` returns. */
  use<T>(call: (raw: Raw) => T): T {
    return guard(() => {
      if (!this.#raw || this.#generation !== generation) {
        this.#raw = this.#make();
        this.#generation = generation;
      }
      return call(this.#raw);
    });
  }

  /** Gives the memory back now instead of at garbage collection. */
  release(): void {
    if (this.#generation === generation) this.#raw?.free();
    this.#raw = undefined;
  }
}
