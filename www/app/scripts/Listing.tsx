// One script as text, with a line marked. Jumps and the scripts that it starts are links.

import { ArrowLeft, ArrowUpRight } from 'lucide-preact';
import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import type { ScriptLine, ScriptPlace } from '#wasm';
import { Button } from '../ui/controls';
import { scrollInto, useBroughtForward } from '../ui/scrolling';
import { capitalised } from '../ui/words';
import type { ScriptLibrary } from './library';
import { goBack, shown, shownBefore, showScript } from './view';
import { question } from './why';

/** An offset as `walkbox scripts` prints it. */
export const offsetText = (offset: number): string => offset.toString(16).padStart(4, '0');

/** Splitting by this gives plain text and then a quoted text or a jump's label, by turns. */
const QUOTE_OR_LABEL = /("(?:\\.|[^"\\])*"|\bL[0-9a-f]{4,}\b)/;

function Code({ script, text }: { script: string; text: string }): VNode {
  const piece = (part: string, index: number): ComponentChildren => {
    if (index % 2 === 0) return part;
    if (part.startsWith('"')) return <span class="quoted">{part}</span>;
    return <button onClick={() => showScript({ script, offset: parseInt(part.slice(1), 16) })}>{part}</button>;
  };
  return <>{text.split(QUOTE_OR_LABEL).map(piece)}</>;
}

function Row({ script, line, isMarked }: { script: string; line: ScriptLine; isMarked: boolean }): VNode {
  const { offset, labels, text, starts } = line;
  return (
    <>
      {labels.map((label) => (
        <li key={label} class="label">
          {label}:
        </li>
      ))}
      <li aria-current={isMarked}>
        <span class="offset">{offsetText(offset)}</span>
        <code>
          <Code script={script} text={text} />
          {starts && (
            <button aria-label="Open the script that this starts" onClick={() => showScript({ script: starts })}>
              <ArrowUpRight size={13} aria-hidden="true" />
            </button>
          )}
        </code>
      </li>
    </>
  );
}

interface ListingProps {
  library: ScriptLibrary;
  script: string;
  offset?: number;
  /** Shown under the title. */
  children?: ComponentChildren;
}

export function Listing({ library, script, offset, children }: ListingProps): VNode {
  const { title, lines, fault } = library.text(script);
  const marked = offset === undefined ? undefined : library.lineAt({ script, offset });
  const box = useBroughtForward<HTMLOListElement>(!question.value && shown.value?.slot === undefined && shown.value);
  // A script can have thousands of lines, and the panel is drawn at every tick.
  const rows = useMemo(
    () => lines.map((line) => <Row key={line.offset} script={script} line={line} isMarked={line === marked} />),
    [lines, marked],
  );
  useLayoutEffect(() => {
    const row = box.current!.querySelector('[aria-current=true]');
    if (row) scrollInto(row, '.listing');
  }, [rows]);
  return (
    <section class="section script">
      <div class="section-head">
        <h2>{capitalised(title)}</h2>
        {shownBefore.value.length > 0 && (
          <Button label="Back to the last line shown" Icon={ArrowLeft} variant="icon" onClick={goBack} />
        )}
      </div>
      {children}
      <ol key={script} ref={box} class="listing" aria-label="Listing" tabIndex={0}>
        {rows}
      </ol>
      {fault && <p class="bad">{fault}</p>}
    </section>
  );
}

/** Lines from several scripts, each of which opens its listing. */
export function Places({ library, places }: { library: ScriptLibrary; places: ScriptPlace[] }): VNode {
  return (
    <ul class="list places">
      {places.map((place) => (
        <li key={`${place.script} ${place.offset}`}>
          <button onClick={() => showScript(place)}>
            <code>{library.lineAt(place)?.text}</code>
            <span class="hint">
              {library.text(place.script).title} · {offsetText(place.offset)}
            </span>
          </button>
        </li>
      ))}
    </ul>
  );
}
