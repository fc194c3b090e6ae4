// Says what the game will pause for, while it waits.

import { Hourglass } from 'lucide-preact';
import type { VNode } from 'preact';
import { awaitedGoal } from './runUntil';

export function Awaited(): VNode | null {
  const goal = awaitedGoal.value;
  if (!goal) return null;
  return (
    <p class="aside" role="status">
      <Hourglass size={15} aria-hidden="true" />
      <span>
        Waiting for {goal.name}, which does not come by itself. Play on, and the game will pause for it.{' '}
        <button class="link" onClick={() => (awaitedGoal.value = undefined)}>
          Stop waiting
        </button>
      </span>
    </p>
  );
}
