// Runs a long scenario ahead in short slices of time, saving checkpoints, so that even the first seek to a late tick is quick.
// A play is run ahead whatever its length, since that finds its rooms and cutscenes for the timeline.

import { effect, signal } from '@preact/signals';
import { runSlice } from '../../core/slices';
import { tryOrReport } from './notices';
import { scenario, session } from './stage';

/** A shorter scenario is quick to run from its start. */
const LONG_SCENARIO_TICKS = 2000;
/** Each edit restarts the work, so it waits for a pause in editing. */
const MS_BEFORE_STARTING = 100;
const SLICE_MS = 4;

/** Goes up with each slice that has been run ahead. */
export const slicesRunAhead = signal(0);

export function prepareCheckpointsWhenIdle(): void {
  effect(() => {
    const current = session.value;
    const { ticks, play } = scenario.value;
    if (!current || (!play && (ticks ?? current.ticks) < LONG_SCENARIO_TICKS)) return;
    const layMore = (): void => {
      const isDone = tryOrReport(() => current.handle.use((raw) => runSlice(() => !raw.layCheckpoint(), SLICE_MS)));
      slicesRunAhead.value = slicesRunAhead.peek() + 1;
      if (isDone === false) timer = setTimeout(layMore);
    };
    let timer = setTimeout(layMore, MS_BEFORE_STARTING);
    return () => clearTimeout(timer);
  });
}
