// The buttons under the stage while a game is played.

import {
  Expand,
  FastForward,
  Keyboard,
  type LucideIcon,
  MessageSquareShare,
  MouseRight,
  RotateCcw,
  Save,
  SkipForward,
} from 'lucide-preact';
import type { VNode } from 'preact';
import { type GameActionId, gameActions } from '../../player/game/actions';
import { gamePlayer, isPlay } from '../state/stage';
import { Button } from '../ui/controls';
import './playing.css';
import { gameVersion } from './state';

const ICONS: Record<GameActionId, LucideIcon | undefined> = {
  back: RotateCcw,
  fastForward: FastForward,
  skipLine: MessageSquareShare,
  skipCutscene: SkipForward,
  rightClick: MouseRight,
  keys: Keyboard,
  saves: Save,
  tallPixels: undefined,
  fullScreen: Expand,
};

/** A button that is clicked leaves the keys with the game. */
function keepFocusOnGame(event: MouseEvent): void {
  event.preventDefault();
  gamePlayer.focus();
}

export function PlayBar(): VNode | null {
  void gameVersion.value;
  if (!isPlay.value) return null;
  return (
    <div class="play-bar" role="group" aria-label="Game" onMouseDown={keepFocusOnGame}>
      {gameActions.map(([id, { label, tooltip, run, isOn }]) => (
        <Button
          key={id}
          data-action={id}
          label={label}
          aria-label={label}
          title={tooltip}
          Icon={ICONS[id]}
          variant="quiet"
          pressed={isOn?.(gamePlayer)}
          onClick={() => run(gamePlayer)}
        />
      ))}
    </div>
  );
}
