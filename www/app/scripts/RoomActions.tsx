// The buttons on a room's thumbnail that run the game's scripts.

import { DoorOpen, FastForward } from 'lucide-preact';
import type { VNode } from 'preact';
import type { Game } from '../../core/game';
import { tryOrReport } from '../state/notices';
import { isPlay } from '../state/stage';
import { Button } from '../ui/controls';
import { enterRoom } from './enterRoom';
import { runUntilRoom } from './runUntil';

export function RoomActions({ game, room }: { game: Game; room: number }): VNode {
  return (
    <div class="room-actions">
      {isPlay.value && (
        <Button
          label={`Run until room ${room} is entered`}
          Icon={FastForward}
          variant="icon"
          onClick={() => runUntilRoom(room)}
        />
      )}
      <Button
        label="Enter"
        aria-label={`Enter room ${room}`}
        title="Enter this room in a play, with its entry scripts run"
        Icon={DoorOpen}
        onClick={() => tryOrReport(() => enterRoom(game, room))}
      />
    </div>
  );
}
