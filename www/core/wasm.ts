// The one wasm instance of the page, and how its objects are made again after a panic.

import init, { __wbg_reset_state, onPanic } from '#wasm';
import { bytesIn } from './dataUrl';

/** The wasm panicked or ran out of memory. It has been started afresh, and every `Handle` still works. */
export class Crash extends Error {
  override name = 'Crash';
}

let loading: Promise<void> | undefined;
/** Goes up each time the wasm is restarted, which loses every object in it. */
let generation = 0;
let panicMessage: string | undefined;

const listenForPanics = (): void => onPanic((message: string) => (panicMessage = message));

/** Bundlers look for exactly this form, to find the file and give it its final address. */
const defaultAddress = (): URL => new URL('@wasm/walkbox_bg.wasm', import.meta.url);

/** Loads the wasm, once. Without `source` it is fetched from beside the script. Await this before anything else here. */
export function loadWasm(source?: URL | BufferSource): Promise<void> {
  loading ??= instantiate(source ?? defaultAddress()).catch((error: unknown) => {
    loading = undefined;
    throw error;
  });
  return loading;
}

async function instantiate(source: URL | BufferSource): Promise<void> {
  const bytes = source instanceof URL ? bytesIn(source) : source;
  try {
    await init({ module_or_path: bytes ?? source });
  } catch (cause) {
    const from = source instanceof URL && !bytes ? ` from ${source.href}` : '';
    throw new Error(`Walkbox could not load its WebAssembly${from}. ${whyNotLoaded(messageOf(cause))}`, { cause });
  }
  listenForPanics();
}

/** Each browser words these failures in its own way, and none says what to do. */
function whyNotLoaded(message: string): string {
  if (/CSP|Content Security|unsafe-eval/i.test(message)) {
    return "This page's Content-Security-Policy needs 'wasm-unsafe-eval' in its script-src.";
  }
  const advice = "Put the file there, or give its address in the element's wasm attribute.";
  const status = /failed to fetch Wasm: (\d+)/.exec(message)?.[1];
  if (status) return `The server answered ${status}. ${advice}`;
  if (/magic|doesn't start with/.test(message)) return `What came was something else, perhaps a web page. ${advice}`;
  if (/fetch|Load failed/i.test(message)) return "Check the address, its server's CORS, and this page's connect-src.";
  return message;
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Every call into the wasm goes through here. A refusal is thrown as an `Error`, and a panic as a `Crash`. */
export function callWasm<T>(call: () => T): T {
  try {
    return call();
  } catch (cause) {
    // A stack overflow is a RangeError, or in Firefox an InternalError.
    const isTrap = cause instanceof Error && /^(Runtime|Range|Internal)Error$/.test(cause.name);
    if (!isTrap) throw cause;
    const message = panicMessage ?? cause.message;
    panicMessage = undefined;
    // A trap leaves the stack and the allocator as they were in mid-call, so nothing in the instance can be trusted.
    generation++;
    __wbg_reset_state();
    listenForPanics();
    throw new Crash(`Walkbox hit a bug of its own: ${message}`, { cause });
  }
}

/** An object in the wasm, made again on its next use if a crash took it. */
export class Handle<Raw extends { free(): void }> {
  readonly #create: () => Raw;
  #raw: Raw | undefined;
  #generation = generation;

  constructor(create: () => Raw) {
    this.#create = create;
    this.#raw = callWasm(create);
  }

  /** Passes the object to `call`, which must not keep it. */
  use<T>(call: (raw: Raw) => T): T {
    return callWasm(() => {
      if (!this.#raw || this.#generation !== generation) {
        this.#raw = this.#create();
        this.#generation = generation;
      }
      return call(this.#raw);
    });
  }

  /** Gives the memory back now instead of at garbage collection. */
  free(): void {
    if (this.#generation === generation) this.#raw?.free();
    this.#raw = undefined;
  }
}
