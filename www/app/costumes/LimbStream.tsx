// A limb's window on the command stream, with its cursor.

import type { VNode } from 'preact';
import type { LimbFacts } from '../state/inspect';

const COMMANDS: Record<number, string> = { 0x78: 'cue', 0x79: 'stop', 0x7a: 'go', 0x7b: 'hide', 0x7c: 'count' };
const FIRST_CUE = 0x71;

const byteName = (byte: number): string =>
  COMMANDS[byte] ?? (byte >= FIRST_CUE && byte < 0x78 ? 'cue' : `${byte & 0x7f}`);

export function LimbStream({ limb: { limb, bytes, first, cursor, loops, isStopped } }: { limb: LimbFacts }): VNode {
  const state = isStopped ? 'stopped' : bytes.length === 1 ? 'still' : loops ? 'loops' : 'plays once';
  return (
    <div class={isStopped ? 'limb stopped' : 'limb'}>
      <span>
        Limb {limb} <span class="hint">{state}</span>
      </span>
      <ol class="stream" aria-label={`Command stream of limb ${limb}`}>
        {bytes.map((byte, index) => (
          <li
            key={index}
            aria-current={first + index === cursor}
            title={`Offset ${first + index}: 0x${byte.toString(16)}`}
          >
            {byteName(byte)}
          </li>
        ))}
      </ol>
    </div>
  );
}
