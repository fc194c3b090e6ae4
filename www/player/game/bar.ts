// The element's bar of buttons for a game.

import { createElement, createIcon } from '../dom';
import { type GameActionId, gameActions } from './actions';
import type { GamePlayer } from './gamePlayer';

const PLAY = 'M4.5 2.5v11l9-5.5z';
const PAUSE = 'M4 3h2v10H4zM10 3h2v10h-2z';

const OUTLINES: Record<GameActionId, string | undefined> = {
  back: 'M2.5 2.5V6H6M2.9 6a5.5 5.5 0 1 1-.2 3.5',
  fastForward: 'M1.5 4v8l6-4zM8.5 4v8l6-4z',
  skipLine: 'M2 2.5h12v9H6l-4 3zM7 5l2 2-2 2',
  skipCutscene: 'M3 3v10l7-5zM13 3v10',
  rightClick: 'M3.5 6a4.5 4.5 0 0 1 9 0v4a4.5 4.5 0 0 1-9 0zM8 1.5V7h4.5M10.2 4v1',
  keys: 'M1.5 3.5h13v9h-13zM4.5 6.5h.1M8 6.5h.1M11.5 6.5h.1M5 9.7h6',
  saves: 'M2.5 2.5h8.5l2.5 2.5v8.5h-11zM5 2.5v3h4.5M5 13.5V9h6v4.5',
  tallPixels: undefined,
  fullScreen: 'M2 6V2h4M10 2h4v4M14 10v4h-4M6 14H2v-4',
};

export function createBar(game: GamePlayer): HTMLElement {
  const toggle = createElement('button', { type: 'button', class: 'toggle' }, createIcon(PLAY));
  toggle.onclick = () => game.togglePause();
  const updates: (() => void)[] = [];
  const buttons = gameActions.map(([id, { label, caption = '', tooltip, run, isOn }]) => {
    const outline = OUTLINES[id];
    const icon = outline ? [createIcon(outline)] : [];
    const attributes = { type: 'button', class: id, 'aria-label': label, title: tooltip, 'data-caption': caption };
    const button = createElement('button', attributes, ...icon, createElement('span', {}, new Text(label)));
    button.onclick = () => run(game);
    if (isOn) updates.push(() => button.setAttribute('aria-pressed', `${isOn(game)}`));
    return button;
  });
  game.addEventListener('change', () => {
    toggle.title = game.isRunning ? 'Pause' : 'Play';
    toggle.setAttribute('aria-label', toggle.title);
    toggle.querySelector('path')?.setAttribute('d', game.isRunning ? PAUSE : PLAY);
    for (const update of updates) update();
  });

  const attributes = { class: 'game-bar', part: 'controls', role: 'group', 'aria-label': 'Game' };
  const bar = createElement('div', attributes, toggle, ...buttons);
  // A button that is clicked leaves the keys with the game.
  bar.onmousedown = (event) => event.preventDefault();
  bar.onpointerdown = (event) => {
    event.stopPropagation();
    game.focus();
  };
  return bar;
}
