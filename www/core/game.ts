// Finding and opening games among files, of which only the byte ranges that the wasm asks for are read.

import { RawFiles, type RawGame } from '#wasm';
import type { DroppedFile, GameInfo } from './types';
import { Crash, Handle, loadWasm } from './wasm';

/** Takes the number of bytes read so far, of those asked for so far. */
export type OnProgress = (done: number, total: number) => void;

/** A game that has been located but not yet read. */
export interface FoundGame {
  label: string;
  open(progress?: OnProgress): Promise<Game>;
}

export class Game {
  #info: GameInfo | undefined;

  constructor(readonly handle: Handle<RawGame>) {}

  /** The game's name and contents. Only the app's wasm can give these. */
  get info(): GameInfo {
    return (this.#info ??= this.handle.use((raw) => raw.info()));
  }
}

interface Range {
  file: number;
  start: number;
  end: number;
}

/** The wasm cannot wait for bytes: a read of what is not here yet fails, and the work is done again once it is. */
class RangeReader {
  readonly #files: readonly DroppedFile[];
  readonly #fetched: (Range & { bytes: Uint8Array })[] = [];
  #missing: Range[] = [];
  readonly handle: Handle<RawFiles>;

  constructor(files: readonly DroppedFile[]) {
    this.#files = files;
    const paths = files.map(({ path }) => path);
    const sizes = Float64Array.from(files, ({ blob }) => blob.size);
    this.handle = new Handle(() => new RawFiles(paths, sizes, this.#read));
  }

  readonly #read = (file: number, start: number, length: number): Uint8Array | undefined => {
    const end = start + length;
    const covers = (range: Range): boolean => range.file === file && range.start <= start && end <= range.end;
    const fetched = this.#fetched.find(covers);
    if (fetched) return fetched.bytes.subarray(start - fetched.start, end - fetched.start);
    if (!this.#missing.some(covers)) this.#missing.push({ file, start, end });
    return undefined;
  };

  /** Runs `work` until it has had every range that it asks for. */
  async retryUntilRead<T>(work: () => T, progress?: OnProgress): Promise<T> {
    let done = 0;
    let total = 0;
    for (;;) {
      this.#missing = [];
      try {
        const result = work();
        if (this.#missing.length === 0) return result;
      } catch (error) {
        if (this.#missing.length === 0 || error instanceof Crash) throw error;
      }
      const ranges = this.#missing;
      total += ranges.reduce((sum, { start, end }) => sum + end - start, 0);
      progress?.(done, total);
      const fetch = async (range: Range): Promise<void> => {
        await this.#fetch(range);
        done += range.end - range.start;
        progress?.(done, total);
      };
      await Promise.all(ranges.map(fetch));
    }
  }

  async #fetch(range: Range): Promise<void> {
    const { path, blob } = this.#files[range.file]!;
    const buffer = await blob
      .slice(range.start, range.end)
      .arrayBuffer()
      .catch((cause: unknown) => {
        throw new Error(`${path} could not be read. It may have been moved or changed: pick it again.`, { cause });
      });
    if (buffer.byteLength !== range.end - range.start) throw new Error(`${path} is cut short.`);
    this.#fetched.push({ ...range, bytes: new Uint8Array(buffer) });
  }
}

/** Every game among `files`. Finding none is an error that says what was there instead. */
export async function findGames(files: readonly DroppedFile[], progress?: OnProgress): Promise<FoundGame[]> {
  await loadWasm();
  const reader = new RangeReader(files);
  const labels = await reader.retryUntilRead(() => reader.handle.use((raw) => raw.find()), progress);
  const load = (index: number): Game => new Game(new Handle(() => reader.handle.use((raw) => raw.load(index))));
  return labels.map((label, index) => ({
    label,
    open: (progress) => reader.retryUntilRead(() => load(index), progress),
  }));
}

/** Opens the one game among `files`. */
export async function openGame(files: readonly DroppedFile[]): Promise<Game> {
  const found = await findGames(files);
  if (found.length === 1) return found[0]!.open();
  const labels = found.map(({ label }) => label).join(', ');
  throw new Error(`There are several games here: ${labels}. Give only one.`);
}
