// Asks which game to open, when a drop holds several.

import { Gamepad2 } from 'lucide-preact';
import type { VNode } from 'preact';
import { choices, choose } from '../opening/open';
import { Button } from '../ui/controls';

function showModal(dialog: HTMLDialogElement | null): void {
  // It is not in the document yet when its ref is set.
  queueMicrotask(() => dialog?.showModal());
}

export function GameChoice(): VNode | null {
  if (choices.value.length === 0) return null;
  const close = (): void => void (choices.value = []);
  return (
    <dialog ref={showModal} onClose={close} aria-labelledby="which-game">
      <h2 id="which-game">Which game?</h2>
      <p class="hint">There are {choices.value.length} in what you opened.</p>
      {choices.value.map((found, index) => (
        <Button key={index} label={found.label} Icon={Gamepad2} onClick={() => choose(found)} />
      ))}
      <Button label="Cancel" look="quiet" onClick={close} />
    </dialog>
  );
}
