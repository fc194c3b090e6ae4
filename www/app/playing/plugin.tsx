// The tool that leaves the pointer and the keys to the game.

import { Gamepad2 } from 'lucide-preact';
import type { Plugin } from '../extension';
import { isPlay, isPlaying, tick, ticks } from '../state/stage';
import { PLAY_TOOL } from './state';

function hint(): string {
  if (tick.value < ticks.value - 2) return 'This is the past. Click in the game to start a new future from here.';
  if (!isPlaying.value) return 'Paused. Click in the game to go on, or drag the timeline to go back.';
  return 'Click to play. Drag the timeline to go back to any moment.';
}

export default {
  tools: [{ id: PLAY_TOOL, title: 'Game', Icon: Gamepad2, isLeading: true, hint, isAvailable: () => isPlay.value }],
} satisfies Plugin;
