// The buttons under the stage while a game is played.

import {
  Expand,
  FastForward,
  Gamepad2,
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
import { startPlay, userGame } from '../state/library';
import { tryOrReport } from '../state/notices';
import { gamePlayer, isPlay, session } from '../state/stage';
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

/** In a narrow window the library is at the foot of the page, and its Play button with it. */
function PlayOffer(): VNode | null {
  const game = userGame.value;
  if (!game || session.value?.game !== game) return null;
  const play = (): void => tryOrReport(() => startPlay(game));
  return (
    <div class="play-offer">
      <Button label={`Play ${game.info.name}`} Icon={Gamepad2} variant="primary" onClick={play} />
    </div>
  );
}

export function PlayBar(): VNode {
  void gameVersion.value;
  if (!isPlay.value) return <PlayOffer />;
  return (
    <div class="play-bar" role="group" aria-label="Game" onMouseDown={keepFocusOnGame}>
      {gameActions.map(([id, { label, caption, tooltip, run, isOn }]) => (
        <Button
          key={id}
          data-action={id}
          data-caption={caption}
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
