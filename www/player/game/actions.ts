// The buttons that go with a game. The element and the app each make a bar of them.

import type { GamePlayer } from './gamePlayer';

export interface GameAction {
  label: string;
  /** Goes under the icon where the bar is narrow, since a finger gets no tooltip. */
  caption?: string;
  /** Says more, and names the key. */
  tooltip: string;
  run: (game: GamePlayer) => void;
  /** Makes the button a toggle. */
  isOn?: (game: GamePlayer) => boolean;
}

export const GAME_ACTIONS = {
  back: { label: 'Go back', caption: 'Back', tooltip: 'Go back ten seconds ( [ )', run: (game) => game.goBack() },
  fastForward: {
    label: 'Fast-forward',
    caption: 'Fast',
    tooltip: 'Fast-forward ( ] )',
    run: (game) => game.toggleFastForward(),
    isOn: (game) => game.isFastForwarding,
  },
  skipLine: {
    label: 'Skip line',
    caption: 'Line',
    tooltip: 'Skip this line of talk ( . )',
    run: (game) => game.key('.'),
  },
  skipCutscene: {
    label: 'Skip cutscene',
    caption: 'Skip',
    tooltip: 'Skip the cutscene (Esc)',
    run: (game) => game.key('Escape'),
  },
  rightClick: {
    label: 'Right click',
    caption: 'Right',
    tooltip: 'Make the next tap a right click. A long press is one too.',
    run: (game) => game.toggleRightClick(),
    isOn: (game) => game.isNextClickRight,
  },
  keys: {
    label: 'Keys',
    caption: 'Keys',
    tooltip: 'List the keys, or send one to the game',
    run: (game) => game.openKeys(),
  },
  saves: { label: 'Saves', caption: 'Saves', tooltip: 'Save, load or start again', run: (game) => game.openSaves() },
  tallPixels: {
    label: '4:3',
    tooltip: 'Tall pixels, as on a 4:3 monitor',
    run: (game) => game.toggleTallPixels(),
    isOn: (game) => game.hasTallPixels,
  },
  fullScreen: {
    label: 'Full screen',
    caption: 'Full',
    tooltip: 'Full screen',
    run: (game) => void game.fullScreen.toggle(),
    isOn: (game) => game.fullScreen.isOn,
  },
} satisfies Record<string, GameAction>;

export type GameActionId = keyof typeof GAME_ACTIONS;

export const gameActions = Object.entries(GAME_ACTIONS) as [GameActionId, GameAction][];
