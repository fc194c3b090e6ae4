// The answer to a "Why?", and the ways on from it.

import { FastForward, History, Search, X } from 'lucide-preact';
import type { ComponentChildren, VNode } from 'preact';
import type { Subject } from '#wasm';
import { pauseAt, scenario, tick } from '../state/stage';
import { Button, Segmented } from '../ui/controls';
import { useBroughtForward } from '../ui/scrolling';
import { capitalised } from '../ui/words';
import type { ScriptLibrary } from './library';
import { offsetText } from './Listing';
import { runUntilChange } from './runUntil';
import { kindsLike, nameOf } from './subjects';
import { searchFor, showScript } from './view';
import { askWhy, closeQuestion, type Question, question } from './why';

/** Commands that are the player's input, and so set nothing themselves. */
const INPUT = ['point', 'click', 'key'];

function explain(
  { subject, cause: { author, tick: when, place } }: Question,
  library: ScriptLibrary,
): ComponentChildren {
  if (author === 'nobody') return 'Nothing has set this since the play began.';
  const boxesRead = author === 'visit' && 'Read from the file when the room was entered,';
  const verb = subject.kind === 'room' ? 'Entered' : boxesRead || 'Set';
  const hasCommand = scenario.peek().commands?.some((command) => command.tick === when && !INPUT.includes(command.op));
  const noScript = author !== 'engine' && hasCommand ? 'a command of the scenario' : 'the engine';
  const script = place && (
    <>
      <b>{library.text(place.script).title}</b>, line {offsetText(library.lineAt(place)?.offset ?? place.offset)}
    </>
  );
  return (
    <>
      {verb} at <b>tick {when}</b> by {script ?? noScript}.
    </>
  );
}

export function WhyCard({ library }: { library: ScriptLibrary }): VNode {
  const { subject, cause, tick: askedAt } = question.value!;
  const { place } = cause;
  const isInListings = subject.kind === 'variable' || subject.kind === 'bit';
  const kinds = kindsLike(subject);
  const otherTick = cause.tick === undefined || tick.value === cause.tick ? askedAt : cause.tick;
  const card = useBroughtForward<HTMLElement>(question.value);
  return (
    <section ref={card} tabIndex={-1} class="section why-card" aria-label="Why?">
      <div class="section-head">
        <h2>
          {isInListings ? nameOf(subject) : capitalised(nameOf(subject))} <span class="hint">at tick {askedAt}</span>
        </h2>
        {kinds && (
          <Segmented
            label="Ask about"
            hideLabel
            value={subject.kind}
            choices={kinds}
            onChange={(kind) => askWhy({ ...subject, kind } as Subject)}
          />
        )}
        <Button label="Close the answer" Icon={X} variant="icon" onClick={closeQuestion} />
      </div>
      <p role="status">{explain(question.value!, library)}</p>
      {place && (
        <button class="cause" title="Show this line in its script" onClick={() => showScript(place)}>
          <code>{library.lineAt(place)?.text}</code>
        </button>
      )}
      <div class="row">
        {otherTick !== tick.value && (
          <Button label={`Go to tick ${otherTick}`} Icon={History} onClick={() => pauseAt(otherTick)} />
        )}
        <Button label="Run until it changes" Icon={FastForward} onClick={() => runUntilChange(subject)} />
        {isInListings && <Button label="Find its uses" Icon={Search} onClick={() => searchFor(nameOf(subject))} />}
      </div>
    </section>
  );
}
