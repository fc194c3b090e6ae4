// Joins the player's live game to the app's state: its tool, its undo and its scenario.

import { batch, computed, effect, signal } from '@preact/signals';
import { loadScenario, rememberForUndo, scenarioOrigin, undo } from '../state/history';
import { notify } from '../state/notices';
import { gamePlayer, isPlay, playback, player, scenario, session, showSession, ticks } from '../state/stage';
import { toolId } from '../state/view';

export const PLAY_TOOL = 'play';

/** Whether the pointer and the keys on the stage are the game's, and not a tool's. */
export const isGameTakingInput = computed(() => isPlay.value && toolId.value === PLAY_TOOL);

/** Goes up whenever anything that the game's buttons show has changed. */
export const gameVersion = signal(0);

/** Tells the panels what playing has added to the scenario. That is not done at every tick, since a play can be long. */
function publish(): void {
  const current = session.peek();
  if (!current?.isPlay || current !== playback.session || current.scenario === scenario.peek()) return;
  batch(() => {
    scenarioOrigin.value = 'own';
    showSession(current);
  });
}

function onBranch(dropsCommands: boolean): void {
  rememberForUndo();
  if (!dropsCommands) return;
  const text = `This starts a new future from tick ${playback.wantedTick}.`;
  notify({ kind: 'done', text, action: { label: 'Undo', run: undo } });
}

Object.assign(gamePlayer.host, { open: loadScenario, onBranch, hasOwnButtons: true });
gamePlayer.addEventListener('change', () => (gameVersion.value = gameVersion.peek() + 1));
player.addEventListener('record', publish);
playback.addEventListener('pause', publish);
// Stepping past the end makes a paused play longer.
ticks.subscribe(() => playback.isPlaying || queueMicrotask(publish));

playback.addEventListener('play', () => {
  // Someone who goes from control to control by keyboard keeps their place.
  if (gamePlayer.takesInput && !document.querySelector(':focus-visible')) gamePlayer.focus();
});

// A click on one of the page's buttons, or on nothing, leaves the keys with a game that is running.
addEventListener('click', ({ detail, defaultPrevented }) => {
  const isByPointer = detail > 0 && !defaultPrevented;
  const isFocusIdle = document.activeElement?.matches('body, button') && getSelection()?.isCollapsed;
  if (isByPointer && isFocusIdle && gamePlayer.takesInput && gamePlayer.isRunning) gamePlayer.focus();
});

session.subscribe((current) => {
  if (current?.isPlay) toolId.value = PLAY_TOOL;
});
effect(() => {
  gamePlayer.takesInput = isGameTakingInput.value;
});
