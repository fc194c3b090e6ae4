// Runs a long scenario ahead in short turns, so that even the first jump to a late tick is quick.

import { effect } from '@preact/signals';
import { attempt } from './notices';
import { scenario, session } from './stage';

/** A shorter one is quick to run from its start. */
const LONG_SCENARIO_TICKS = 2000;
/** Each change starts the work again, so a run of changes is let finish first. */
const MS_BEFORE_STARTING = 100;
const MS_A_TURN = 4;

export function keepLookingAhead(): void {
  effect(() => {
    const current = session.value;
    if (!current || (scenario.value.ticks ?? current.ticks) < LONG_SCENARIO_TICKS) return;
    const takeTurn = (): void => {
      const end = performance.now() + MS_A_TURN;
      while (performance.now() < end) if (!attempt(() => current.handle.use((raw) => raw.layCheckpoint()))) return;
      timer = setTimeout(takeTurn);
    };
    let timer = setTimeout(takeTurn, MS_BEFORE_STARTING);
    return () => clearTimeout(timer);
  });
}
