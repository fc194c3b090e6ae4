// The part of a costume's command stream that one limb plays, with its cursor.

import type { VNode } from 'preact';
import type { LimbFacts } from '../state/inspect';

const FIRST_CUE = 0x71;
const LAST_CUE = 0x78;
const COMMAND_NAMES: Record<number, string> = { 0x79: 'stop', 0x7a: 'go', 0x7b: 'hide', 0x7c: 'count' };

/** The name of a command, or the number of a picture. */
function byteName(byte: number): string {
  if (byte >= FIRST_CUE && byte <= LAST_CUE) return 'cue';
  return COMMAND_NAMES[byte] ?? `${byte & 0x7f}`;
}

/** Fewer repeats than this are written out. */
const LONG_RUN = 4;

interface Run {
  byte: number;
  offset: number;
  length: number;
}

function runsOf(bytes: number[], first: number): Run[] {
  const runs: Run[] = [];
  let index = 0;
  while (index < bytes.length) {
    const byte = bytes[index]!;
    let repeats = 1;
    while (bytes[index + repeats] === byte) repeats++;
    const length = repeats < LONG_RUN ? 1 : repeats;
    runs.push({ byte, offset: first + index, length });
    index += length;
  }
  return runs;
}

function stateOf({ isStopped, bytes, loops }: LimbFacts): string {
  if (isStopped) return 'stopped';
  if (bytes.length === 1) return 'still';
  return loops ? 'loops' : 'plays once';
}

export function LimbStream({ limb: info }: { limb: LimbFacts }): VNode {
  const { limb, bytes, first, cursor, isStopped } = info;
  return (
    <div class={isStopped ? 'limb stopped' : 'limb'}>
      <span>
        Limb {limb}{' '}
        <span class="hint">
          {stateOf(info)} · offset {cursor}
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
