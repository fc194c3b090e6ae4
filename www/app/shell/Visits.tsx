// A play's rooms and cutscenes, as a strip over the timeline.

import { computed } from '@preact/signals';
import type { VNode } from 'preact';
import type { Mark } from '#wasm';
import { slicesRunAhead } from '../state/checkpoints';
import { computedByValue, inspectGame, queryWasm } from '../state/inspect';
import { pauseAt, session, tick, ticks } from '../state/stage';

/** Turning the hue by the golden angle keeps rooms with near numbers far apart in colour. */
const HUE_STEP = 137.5;

const marks = computedByValue(() => {
  void slicesRunAhead.value;
  return queryWasm((raw) => raw.marks()) ?? [];
});

const roomNames = computed(() => {
  const game = session.value?.game;
  return new Map(
    game &&
      inspectGame(game)
        .rooms()
        .map(({ id, name }) => [id, name]),
  );
});

const roomName = (room: number): string => (room === 0 ? 'no room' : roomNames.value.get(room) || `room ${room}`);

/** The marks at which something changes, each with the tick of the next such change, if there is one. */
function stretches(valueOf: (mark: Mark) => unknown): (Mark & { end?: number })[] {
  const changes = marks.value.filter((mark, index, all) => index === 0 || valueOf(mark) !== valueOf(all[index - 1]!));
  return changes.map((mark, index) => ({ ...mark, end: changes[index + 1]?.tick }));
}

/** The style sheet turns ticks into lengths, so that a play which grows need not lay its strip out again. */
const span = (from: number, to?: number): Record<string, string> => ({
  '--from': `${from}`,
  '--to': `${to ?? 'var(--last)'}`,
});

const strip = computed(() => (
  <>
    {stretches(({ room }) => room).map(({ tick: from, end, room }) => (
      <span
        key={from}
        class={room === 0 ? 'visit nowhere' : 'visit'}
        style={{ ...span(from, end), '--hue': `${room * HUE_STEP}` }}
        title={`${roomName(room)}, from tick ${from}`}
        onClick={() => pauseAt(from)}
      >
        {room !== 0 && (
          <>
            <span>{room}</span> <span class="visit-name">{roomNames.value.get(room)}</span>
          </>
        )}
      </span>
    ))}
    {stretches(({ inCutscene }) => inCutscene)
      .filter(({ inCutscene }) => inCutscene)
      .map(({ tick: from, end }) => (
        <span
          key={`cutscene ${from}`}
          class="cutscene"
          style={span(from, end)}
          title={`A cutscene, from tick ${from}`}
          onClick={() => pauseAt(from)}
        />
      ))}
  </>
));

/** What the strip shows at this tick, in words. */
export const momentInWords = computed(() => {
  const mark = marks.value.findLast((one) => one.tick <= tick.value);
  return mark && `Tick ${tick.value}, ${roomName(mark.room)}${mark.inCutscene ? ', in a cutscene' : ''}`;
});

export function Visits(): VNode {
  return (
    <div class="visits" style={{ '--last': Math.max(1, ticks.value - 1) }} aria-hidden="true">
      {strip}
    </div>
  );
}
