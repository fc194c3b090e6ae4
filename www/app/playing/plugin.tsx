// The tool that leaves the pointer and the keys to the game.

import { Gamepad2 } from 'lucide-preact';
import type { Plugin } from '../extension';
import { isPlay, isPlaying, tick, ticks } from '../state/stage';
import { PLAY_TOOL } from './state';

function hint(): string {
  const verb = matchMedia('(pointer: coarse)').matches ? 'Tap' : 'Click';
  if (tick.value < ticks.value - 2) return `This is the past. ${verb} the game to start a new future.`;
  if (!isPlaying.value) return `Paused. ${verb} the game to go on, or the timeline to go back.`;
  return `${verb} to play. Drag the timeline to go back to any moment.`;
}

export default {
  tools: [{ id: PLAY_TOOL, title: 'Game', Icon: Gamepad2, isLeading: true, hint, isAvailable: () => isPlay.value }],
} satisfies Plugin;
