// The scenario's commands, in order: each can be jumped to or deleted, and more can be typed.

import { useSignal } from '@preact/signals';
import { Plus, Scissors, X } from 'lucide-preact';
import type { VNode } from 'preact';
import { clamp } from '../../core/numbers';
import type { Command } from '../../core/types';
import { editScenario } from '../state/history';
import { tryOrReport } from '../state/notices';
import { type UntimedCommand, record } from '../state/recording';
import { pauseAt, playback, scenario, tick } from '../state/stage';
import { Button } from '../ui/controls';
import { Section } from '../ui/layout';
import { count } from '../ui/words';

/** A long scenario is listed only around the present tick. */
const MAX_ROWS = 100;

const describe = (command: Command): string =>
  Object.entries(command)
    .filter(([field]) => field !== 'tick' && field !== 'op')
    .map(([field, value]) => `${field} ${JSON.stringify(value)}`)
    .join(', ');

function remove(command: Command): void {
  editScenario((now) => ({ ...now, commands: now.commands?.filter((other) => other !== command) }));
}

function endHere(): void {
  playback.pause();
  const last = tick.peek();
  editScenario((now) => ({
    ...now,
    ticks: last + 1,
    commands: now.commands?.filter((command) => command.tick <= last),
  }));
}

const EXAMPLE = '{"op": "room", "room": 2, "ego": 1}';

function parseCommand(text: string): UntimedCommand {
  try {
    const command = JSON.parse(text) as UntimedCommand;
    if (typeof command.op === 'string') return command;
  } catch {
    // The example says more than the parser's own message.
  }
  throw new Error(`A command is a JSON object with an "op", such as ${EXAMPLE}.`);
}

/** A text field, for the commands that have no control of their own. */
function CommandEntry(): VNode {
  const text = useSignal('');
  const submit = (event: Event): void => {
    event.preventDefault();
    if (tryOrReport(() => record([parseCommand(text.value)]))) text.value = '';
  };
  return (
    <form class="entry" onSubmit={submit}>
      <input
        type="text"
        aria-label="A command to add at this tick, as JSON"
        placeholder={EXAMPLE}
        spellcheck={false}
        autocapitalize="off"
        value={text}
        onInput={(event) => (text.value = event.currentTarget.value)}
      />
      <Button type="submit" label="Add the command" Icon={Plus} variant="icon" />
    </form>
  );
}

export function CommandsPanel(): VNode {
  const commands = (scenario.value.commands ?? []).toSorted((a, b) => a.tick - b.tick);
  const done = commands.findLastIndex((command) => command.tick <= tick.value) + 1;
  const first = clamp(done - MAX_ROWS / 2, 0, commands.length - MAX_ROWS);
  return (
    <Section
      title={count(commands.length, 'command')}
      actions={<Button label="End here" Icon={Scissors} onClick={endHere} />}
    >
      <p class="hint">
        Everything you do is recorded here, by tick. Any other command can be typed.
        {commands.length > MAX_ROWS && ` These are the ${MAX_ROWS} nearest to this tick.`}
      </p>
      <CommandEntry />
      <ol class="list commands">
        {commands.slice(first, first + MAX_ROWS).map((command, index) => (
          <li key={first + index} class={first + index < done ? 'done' : undefined}>
            <button onClick={() => pauseAt(command.tick)}>
              <span class="when">{command.tick}</span>
              <span>
                <b>{command.op}</b> <span class="hint">{describe(command)}</span>
              </span>
            </button>
            <Button
              label={`Delete ${command.op} at tick ${command.tick}`}
              Icon={X}
              variant="icon"
              onClick={() => remove(command)}
            />
          </li>
        ))}
      </ol>
    </Section>
  );
}
