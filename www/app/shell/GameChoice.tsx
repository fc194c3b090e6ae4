// Asks which game to open, when a drop holds several.

import { Gamepad2 } from 'lucide-preact';
import type { VNode } from 'preact';
import { gameChoices, chooseGame } from '../opening/open';
import { Button } from '../ui/controls';

function showModal(dialog: HTMLDialogElement | null): void {
  // The dialog is not yet in the document when its ref is set.
  queueMicrotask(() => dialog?.showModal());
}

export function GameChoice(): VNode | null {
  if (gameChoices.value.length === 0) return null;
  const close = (): void => void (gameChoices.value = []);
  return (
    <dialog ref={showModal} onClose={close} aria-labelledby="which-game">
      <h2 id="which-game">Which game?</h2>
      <p class="hint">There are {gameChoices.value.length} in what you opened.</p>
      {gameChoices.value.map((found, index) => (
        <Button key={index} label={found.label} Icon={Gamepad2} onClick={() => chooseGame(found)} />
      ))}
      <Button label="Cancel" variant="quiet" onClick={close} />
    </dialog>
  );
}
