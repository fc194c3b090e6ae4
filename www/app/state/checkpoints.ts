// Runs a long scenario ahead in short slices of time, saving checkpoints, so that even the first seek to a late tick is quick.

import { effect } from '@preact/signals';
import { tryOrReport } from './notices';
import { scenario, session } from './stage';

/** A shorter scenario is quick to run from its start. */
const LONG_SCENARIO_TICKS = 2000;
/** Each edit restarts the work, so it waits for a pause in editing. */
const MS_BEFORE_STARTING = 100;
const SLICE_MS = 4;

export function prepareCheckpointsWhenIdle(): void {
  effect(() => {
    const current = session.value;
    if (!current || (scenario.value.ticks ?? current.ticks) < LONG_SCENARIO_TICKS) return;
    const runSlice = (): void => {
      const deadline = performance.now() + SLICE_MS;
      while (performance.now() < deadline) {
        const hasMore = tryOrReport(() => current.handle.use((raw) => raw.layCheckpoint()));
        if (!hasMore) return;
      }
      timer = setTimeout(runSlice);
    };
    let timer = setTimeout(runSlice, MS_BEFORE_STARTING);
    return () => clearTimeout(timer);
  });
}
