// A limb's window on the command stream, with its cursor.

import type { VNode } from 'preact';
import type { LimbFacts } from '../state/inspect';

const COMMANDS: Record<number, string> = { 0x78: 'cue', 0x79: 'stop', 0x7a: 'go', 0x7b: 'hide', 0x7c: 'count' };
const FIRST_CUE = 0x71;

const byteName = (byte: number): string =>
  COMMANDS[byte] ?? (byte >= FIRST_CUE && byte < 0x78 ? 'cue' : `${byte & 0x7f}`);

/** Fewer repeats than this are written out. */
const LONG_RUN = 4;

interface Run {
  byte: number;
  offset: number;
  length: number;
}

function runsOf(bytes: number[], first: number): Run[] {
  const runs: Run[] = [];
  for (let index = 0; index < bytes.length; index += runs.at(-1)!.length) {
    const byte = bytes[index]!;
    const repeats = [...bytes.slice(index), NaN].findIndex((other) => other !== byte);
    runs.push({ byte, offset: first + index, length: repeats < LONG_RUN ? 1 : repeats });
  }
  return runs;
}

export function LimbStream({ limb: { limb, bytes, first, cursor, loops, isStopped } }: { limb: LimbFacts }): VNode {
  const state = isStopped ? 'stopped' : bytes.length === 1 ? 'still' : loops ? 'loops' : 'plays once';
  return (
    <div class={isStopped ? 'limb stopped' : 'limb'}>
      <span>
        Limb {limb}{' '}
        <span class="hint">
          {state} · offset {cursor}
        </span>
      </span>
      <ol class="stream" aria-label={`Command stream of limb ${limb}`}>
        {runsOf(bytes, first).map(({ byte, offset, length }) => (
          <li
            key={offset}
            aria-current={cursor >= offset && cursor < offset + length}
            title={`Offset ${offset}: 0x${byte.toString(16)}`}
          >
            {byteName(byte)}
            {length > 1 && <small> ×{length}</small>}
          </li>
        ))}
      </ol>
    </div>
  );
}
