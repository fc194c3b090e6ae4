// A play's variables and objects at this tick, beside what they were at the tick before.

import { computed } from '@preact/signals';
import type { PlayValues } from '#wasm';
import type { Session } from '../../core/session';
import { isPlaying, playback, querySession } from '../state/stage';

export interface Values {
  now: PlayValues;
  before: PlayValues;
}

let last: (Values & { session: Session; tick: number }) | undefined;

/** The tick before costs a replay, unless it was the last one shown. Play that skips ticks makes do with that one. */
function valuesBefore(session: Session): PlayValues | undefined {
  if (last?.session === session) {
    const ticksOn = session.tick - last.tick;
    const isMoving = isPlaying.value || playback.longSeek !== undefined;
    if (ticksOn === 1 || (isMoving && ticksOn !== 0)) return last.now;
    if (isMoving) return last.before;
  }
  return session.handle.use((raw) => raw.playValuesBefore());
}

export const values = computed((): Values | undefined =>
  querySession((session) => {
    const now = session.handle.use((raw) => raw.playValues());
    last = now && { session, tick: session.tick, now, before: valuesBefore(session) ?? now };
    return last;
  }),
);
