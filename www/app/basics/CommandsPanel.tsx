// The scenario's commands, in order: each can be jumped to or deleted, and more can be typed.

import { useSignal } from '@preact/signals';
import { Plus, Scissors, X } from 'lucide-preact';
import type { VNode } from 'preact';
import type { Command } from '../../core/types';
import { edit } from '../state/history';
import { attempt } from '../state/notices';
import { type Order, record } from '../state/recording';
import { goTo, projector, scenario, tick } from '../state/stage';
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
  edit((now) => ({ ...now, commands: now.commands?.filter((other) => other !== command) }));
}

function endHere(): void {
  projector.pause();
  const last = tick.peek();
  edit((now) => ({ ...now, ticks: last + 1, commands: now.commands?.filter((command) => command.tick <= last) }));
}

const EXAMPLE = '{"op": "room", "room": 2, "ego": 1}';

function parseOrder(text: string): Order {
  try {
    const order = JSON.parse(text) as Order;
    if (typeof order.op === 'string') return order;
  } catch {
    // The example says more than the parser's own message.
  }
  throw new Error(`A command is a JSON object with an "op", such as ${EXAMPLE}.`);
}

/** For the commands that have no control of their own. */
function CommandEntry(): VNode {
  const text = useSignal('');
  const submit = (event: Event): void => {
    event.preventDefault();
    if (attempt(() => record([parseOrder(text.value)]))) text.value = '';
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
      <Button type="submit" label="Add the command" Icon={Plus} look="icon" />
    </form>
  );
}

export function CommandsPanel(): VNode {
  const commands = (scenario.value.commands ?? []).toSorted((a, b) => a.tick - b.tick);
  const done = commands.findLastIndex((command) => command.tick <= tick.value) + 1;
  const first = Math.max(0, Math.min(done - MAX_ROWS / 2, commands.length - MAX_ROWS));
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
            <button onClick={() => goTo(command.tick)}>
              <span class="when">{command.tick}</span>
              <span>
                <b>{command.op}</b> <span class="hint">{describe(command)}</span>
              </span>
            </button>
            <Button
              label={`Delete ${command.op} at tick ${command.tick}`}
              Icon={X}
              look="icon"
              onClick={() => remove(command)}
            />
          </li>
        ))}
      </ol>
    </Section>
  );
}
