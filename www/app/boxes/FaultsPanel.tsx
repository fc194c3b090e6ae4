// What `walkbox check` finds: on the stage first, then in the game's other rooms.

import { computed } from '@preact/signals';
import { CircleAlert, CircleCheck, Eye, Footprints, TriangleAlert } from 'lucide-preact';
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Game } from '../../core/game';
import { Session } from '../../core/session';
import { messageOf } from '../../core/wasm';
import { load } from '../state/history';
import { type Fault, faultsOf, roomId } from '../state/inspect';
import { enterRoom } from '../state/library';
import { attempt } from '../state/notices';
import { projector, session } from '../state/stage';
import { setOverlay, wholeRoom } from '../state/view';
import { Button } from '../ui/controls';
import { Section } from '../ui/layout';
import { INK } from '../ui/shapes';
import { count } from '../ui/words';
import { outline, pinned } from './highlight';

/** How long to work before giving the page a turn. */
const SLICE_MS = 12;

const onStage = computed(() => {
  void roomId.value;
  const current = session.value;
  return (current && attempt(() => faultsOf(current))) ?? [];
});

const surveys = new WeakMap<Game, Map<number, Fault[]>>();

function checkRoom(game: Game, room: number): Fault[] {
  let visit: Session | undefined;
  try {
    return faultsOf((visit = new Session({ walkbox: 1, room }, game)));
  } catch (error) {
    return [{ severity: 'error', message: messageOf(error), boxes: [] }];
  } finally {
    visit?.handle.release();
  }
}

/** The faults of each room checked so far. Checking goes on, a slice at a time, while the panel is open. */
function useSurvey(game: Game): Map<number, Fault[]> {
  const survey = surveys.get(game) ?? new Map<number, Fault[]>();
  surveys.set(game, survey);
  const [, countSlice] = useState(0);
  useEffect(() => {
    if (survey.size === game.info.rooms.length) return;
    const timer = setTimeout(() => {
      const deadline = performance.now() + SLICE_MS;
      for (const room of game.info.rooms.slice(survey.size)) {
        survey.set(room, checkRoom(game, room));
        if (performance.now() > deadline) break;
      }
      countSlice((slices) => slices + 1);
    });
    return () => clearTimeout(timer);
  }, [game, survey.size]);
  return survey;
}

/** Goes to the fault's room, if it is in another, and outlines its boxes. */
function show(fault: Fault, room?: number): void {
  if (room !== undefined) enterRoom(session.peek()!.game!, room);
  const colour = fault.severity === 'error' ? INK.bad : INK.accent;
  wholeRoom.value = true;
  pinned.value = { key: fault.message, shapes: fault.boxes.flatMap((id) => outline(id, colour)) };
}

function demonstrate(fault: Fault, room?: number): void {
  show(fault, room);
  // Found again on the stage, its walk has the stage's costume and rules.
  const demo = faultsOf(session.peek()!).find(({ message }) => message === fault.message)?.demo ?? fault.demo!;
  load(demo);
  setOverlay('trail', true);
  projector.play();
}

function Finding({ fault, room }: { fault: Fault; room?: number }): VNode {
  const isError = fault.severity === 'error';
  const Icon = isError ? CircleAlert : TriangleAlert;
  const isShown = room === undefined && pinned.value?.key === fault.message;
  const toggle = (): void => (isShown ? (pinned.value = undefined) : attempt(() => show(fault, room)));
  return (
    <li class="finding">
      <Icon size={16} class={isError ? 'bad' : 'warned'} role="img" aria-label={fault.severity} />
      <p>{fault.message}</p>
      <div class="row">
        {fault.boxes.length > 0 && <Button label="Show" Icon={Eye} pressed={isShown} onClick={toggle} />}
        {fault.demo && (
          <Button label="Walk it" Icon={Footprints} onClick={() => attempt(() => demonstrate(fault, room))} />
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
  const survey = useSurvey(game);
  const { length } = game.info.rooms;
  const faulty = [...survey].filter(([, faults]) => faults.length > 0);
  return (
    <>
      <Section title="The whole game">
        {survey.size < length ? (
          <progress aria-label="Checking rooms" value={survey.size} max={length} />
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
        {onStage.value.length === 0 && (
          <p class="row">
            <CircleCheck size={16} class="good" aria-hidden="true" /> No faults found.
          </p>
        )}
        <Findings faults={onStage.value} />
      </Section>
      {game && <OtherRooms game={game} />}
    </>
  );
}
