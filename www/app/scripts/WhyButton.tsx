// The button that asks what last set something.

import type { VNode } from 'preact';
import type { Subject } from '#wasm';
import { isPlay } from '../state/stage';
import { nameOf } from './subjects';
import { askWhy } from './why';

/** Only a play has it. */
export function WhyButton({ subject, label = 'Why?' }: { subject: Subject; label?: string }): VNode | null {
  if (!isPlay.value) return null;
  const title = `What last set ${nameOf(subject)}`;
  return (
    <button
      type="button"
      class="button why"
      aria-label={`${label} ${title}`}
      title={title}
      onClick={() => askWhy(subject)}
    >
      {label}
    </button>
  );
}
