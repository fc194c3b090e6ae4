// Whose a key is. A game that runs and has the focus takes the plain keys. The rest are left to the page.

import type { PlayStatus } from '../../core/play';
import { ARROW_DIRECTIONS, ARROW_STEP } from '../arrowKeys';
import type { GamePlayer } from './gamePlayer';

/** The keys that a script can be given. Tab is left out, since it moves the focus. */
const GAME_KEY = /^([ -~]|Enter|Escape|Backspace|Delete|F[1-9])$/;

export const isGameKey = (key: string): boolean => GAME_KEY.test(key);

/** The keys that work while paused too. No game sees the brackets or the arrows. */
function playerAction(game: GamePlayer, event: KeyboardEvent, status: PlayStatus): (() => void) | undefined {
  const { key, shiftKey } = event;
  const direction = ARROW_DIRECTIONS[key];
  if (direction) return () => game.nudge(direction, shiftKey ? 1 : ARROW_STEP);
  if (key === '[') return () => game.goBack();
  if (key === ']') return () => game.toggleFastForward();
  if (key === 'Enter' && status.cursor) return () => game.click(game.mouse, shiftKey ? 'right' : 'left');
  if (key === ' ' && (status.hasPauseKey || !game.isRunning)) return () => game.togglePause();
  return undefined;
}

function gameAction(game: GamePlayer, { key, repeat }: KeyboardEvent, status: PlayStatus): (() => void) | undefined {
  if (!game.isRunning || !isGameKey(key)) return undefined;
  if (key === 'F5' && status.hasMenuKey) return () => game.openSaves();
  if (key === 'F8' && status.hasRestartKey) return () => game.openSaves();
  // A key that is held repeats faster than ticks take it.
  return () => (repeat && game.hasWaitingInput ? undefined : game.key(key));
}

export function listenToKeys(canvas: HTMLCanvasElement, game: GamePlayer): void {
  canvas.addEventListener('keydown', (event) => {
    const { status } = game;
    // Some keyboards type their brackets with AltGr, which browsers report as Control and Alt.
    const isShortcut = (event.ctrlKey || event.metaKey || event.altKey) && !event.getModifierState('AltGraph');
    if (!status || !game.takesInput || isShortcut) return;
    const action = playerAction(game, event, status) ?? gameAction(game, event, status);
    if (!action) return;
    event.preventDefault();
    event.stopPropagation();
    action();
  });
}
