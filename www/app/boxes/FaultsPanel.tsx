// What `walkbox check` finds: on the stage first, then in the game's other rooms.

import { computed } from '@preact/signals';
import { CircleAlert, CircleCheck, Eye, Footprints, TriangleAlert } from 'lucide-preact';
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Game } from '../../core/game';
import { Session } from '../../core/session';
import { messageOf } from '../../core/wasm';
import { loadScenario } from '../state/history';
import { type Fault, faultsOf, roomId } from '../state/inspect';
import { startInRoom } from '../state/library';
import { tryOrReport } from '../state/notices';
import { playback, session } from '../state/stage';
import { setOverlay, wholeRoom } from '../state/view';
import { Button } from '../ui/controls';
import { Section } from '../ui/layout';
import { COLOURS } from '../ui/shapes';
import { count } from '../ui/words';
import { boxOutline, pinnedHighlight } from './highlight';

/** How long to check rooms before letting the page respond. */
const SLICE_MS = 12;

const faultsOnStage = computed(() => {
  void roomId.value;
  const current = session.value;
  return (current && tryOrReport(() => faultsOf(current))) ?? [];
});

const faultsByGame = new WeakMap<Game, Map<number, Fault[]>>();

function checkRoom(game: Game, room: number): Fault[] {
  let roomSession: Session | undefined;
  try {
    roomSession = new Session({ walkbox: 1, room }, game);
    return faultsOf(roomSession);
  } catch (error) {
    return [{ severity: 'error', message: messageOf(error), boxes: [] }];
  } finally {
    roomSession?.handle.free();
  }
}

/** The faults of each room checked so far. Checking goes on, a slice at a time, while the panel is open. */
function useGameFaults(game: Game): Map<number, Fault[]> {
  const faultsByRoom = faultsByGame.get(game) ?? new Map<number, Fault[]>();
  faultsByGame.set(game, faultsByRoom);
  const [, countSlice] = useState(0);
  useEffect(() => {
    if (faultsByRoom.size === game.info.rooms.length) return;
    const timer = setTimeout(() => {
      const deadline = performance.now() + SLICE_MS;
      for (const room of game.info.rooms.slice(faultsByRoom.size)) {
        faultsByRoom.set(room, checkRoom(game, room));
        if (performance.now() > deadline) break;
      }
      countSlice((slices) => slices + 1);
    });
    return () => clearTimeout(timer);
  }, [game, faultsByRoom.size]);
  return faultsByRoom;
}

/** Goes to the fault's room, if it is in another, and outlines its boxes. */
function show(fault: Fault, room?: number): void {
  if (room !== undefined) startInRoom(session.peek()!.game!, room);
  const colour = fault.severity === 'error' ? COLOURS.bad : COLOURS.accent;
  wholeRoom.value = true;
  pinnedHighlight.value = { key: fault.message, shapes: fault.boxes.flatMap((id) => boxOutline(id, colour)) };
}

function demonstrate(fault: Fault, room?: number): void {
  show(fault, room);
  // The fault is looked up again on the stage, so that its walk has the stage's costume and rules.
  const onStage = faultsOf(session.peek()!).find(({ message }) => message === fault.message);
  loadScenario(onStage?.demo ?? fault.demo!);
  setOverlay('trail', true);
  playback.play();
}

function Finding({ fault, room }: { fault: Fault; room?: number }): VNode {
  const isError = fault.severity === 'error';
  const Icon = isError ? CircleAlert : TriangleAlert;
  const isShown = room === undefined && pinnedHighlight.value?.key === fault.message;
  const toggle = (): void => {
    if (isShown) pinnedHighlight.value = undefined;
    else tryOrReport(() => show(fault, room));
  };
  return (
    <li class="finding">
      <Icon size={16} class={isError ? 'bad' : 'warned'} role="img" aria-label={fault.severity} />
      <p>{fault.message}</p>
      <div class="row">
        {fault.boxes.length > 0 && <Button label="Show" Icon={Eye} pressed={isShown} onClick={toggle} />}
        {fault.demo && (
          <Button label="Walk it" Icon={Footprints} onClick={() => tryOrReport(() => demonstrate(fault, room))} />
        )}
      </div>
    </li>
  );
}

function Findings({ faults, room }: { faults: Fault[]; room?: number }): VNode {
  return (
    <ul class="findings">
      {faults.map((fault, index) => (
        <Finding key={index} fault={fault} room={room} />
      ))}
    </ul>
  );
}

function OtherRooms({ game }: { game: Game }): VNode {
  const faultsByRoom = useGameFaults(game);
  const { length } = game.info.rooms;
  const faulty = [...faultsByRoom].filter(([, faults]) => faults.length > 0);
  return (
    <>
      <Section title="The whole game">
        {faultsByRoom.size < length ? (
          <progress aria-label="Checking rooms" value={faultsByRoom.size} max={length} />
        ) : (
          <p>{`Faults in ${faulty.length || 'none'} of ${count(length, 'room')}.`}</p>
        )}
      </Section>
      {faulty.map(
        ([room, faults]) =>
          room !== roomId.value && (
            <Section key={room} title={`Room ${room}`}>
              <Findings faults={faults} room={room} />
            </Section>
          ),
      )}
    </>
  );
}

export function FaultsPanel(): VNode {
  const game = session.value?.game;
  return (
    <>
      <Section title="This room">
        <p class="hint">What makes actors stick or jump, in the floor as the file has it.</p>
        {faultsOnStage.value.length === 0 && (
          <p class="row">
            <CircleCheck size={16} class="good" aria-hidden="true" /> No faults found.
          </p>
        )}
        <Findings faults={faultsOnStage.value} />
      </Section>
      {game && <OtherRooms game={game} />}
    </>
  );
}
