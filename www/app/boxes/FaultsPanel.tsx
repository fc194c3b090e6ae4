// What `walkbox check` finds: on the stage first, then in the game's other rooms.

import { computed } from '@preact/signals';
import { CircleAlert, CircleCheck, Eye, Footprints, TriangleAlert } from 'lucide-preact';
import type { VNode } from 'preact';
import type { Game } from '../../core/game';
import type { Session } from '../../core/session';
import { inBackground } from '../background';
import { type Answer, backgroundQuery } from '../background/query';
import { loadScenario } from '../state/history';
import { roomId } from '../state/inspect';
import { startInRoom } from '../state/library';
import { showError, tryOrReport } from '../state/notices';
import { playback, session } from '../state/stage';
import { setOverlay, wholeRoom } from '../state/view';
import { Button } from '../ui/controls';
import { Section } from '../ui/layout';
import { COLOURS } from '../ui/shapes';
import { count } from '../ui/words';
import type { Fault } from './faults';
import { boxOutline, pinnedHighlight } from './highlight';

const checkStage = (current: Session): Promise<Fault[]> => inBackground('Checking the room…', current, 'faults');

const faultsOnStage = backgroundQuery(() => {
  void roomId.value;
  const current = session.value;
  return current && (() => checkStage(current));
});

type RoomFaults = [room: number, faults: Fault[]][];

const gameOnStage = computed(() => session.value?.game);
const faultsByGame = new WeakMap<Game, RoomFaults>();

const faultsOfGame = backgroundQuery(() => {
  const game = gameOnStage.value;
  const run = session.peek();
  if (!game || !run) return undefined;
  return async () => {
    if (!faultsByGame.has(game)) faultsByGame.set(game, await inBackground('Checking the game…', run, 'gameFaults'));
    return faultsByGame.get(game);
  };
});

const statusOf = ({ isPending }: Answer<unknown>): string => (isPending ? 'Checking…' : 'Not checked.');

/** Goes to the fault's room, if it is in another, and outlines its boxes. */
function show(fault: Fault, room?: number): void {
  if (room !== undefined) startInRoom(session.peek()!.game!, room);
  const colour = fault.severity === 'error' ? COLOURS.bad : COLOURS.accent;
  wholeRoom.value = true;
  pinnedHighlight.value = { key: fault.message, shapes: fault.boxes.flatMap((id) => boxOutline(id, colour)) };
}

async function demonstrate(fault: Fault, room?: number): Promise<void> {
  show(fault, room);
  // The fault is looked up again on the stage, so that its walk has the stage's costume and rules.
  const onStage = (await checkStage(session.peek()!)).find(({ message }) => message === fault.message);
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
          <Button label="Walk it" Icon={Footprints} onClick={() => void demonstrate(fault, room).catch(showError)} />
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

function OtherRooms(): VNode {
  const answer = faultsOfGame.value;
  const rooms = answer.isPending ? undefined : answer.result;
  const faulty = rooms?.filter(([, faults]) => faults.length > 0) ?? [];
  return (
    <>
      <Section title="The whole game">
        <p>{rooms ? `Faults in ${faulty.length || 'none'} of ${count(rooms.length, 'room')}.` : statusOf(answer)}</p>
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
  const answer = faultsOnStage.value;
  const faults = answer.isPending ? undefined : answer.result;
  return (
    <>
      <Section title="This room">
        <p class="hint">What makes actors stick or jump, in the floor as the file has it.</p>
        {!faults && <p>{statusOf(answer)}</p>}
        {faults?.length === 0 && (
          <p class="row">
            <CircleCheck size={16} class="good" aria-hidden="true" /> No faults found.
          </p>
        )}
        <Findings faults={faults ?? []} />
      </Section>
      {gameOnStage.value && <OtherRooms />}
    </>
  );
}
