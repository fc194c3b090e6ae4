// The running scripts and what each waits for, the listing of one, and search.

import { computed } from '@preact/signals';
import { ArrowLeft, Play } from 'lucide-preact';
import type { VNode } from 'preact';
import type { SlotFacts } from '#wasm';
import { queryWasm, roomId } from '../state/inspect';
import { record } from '../state/recording';
import { isPlay } from '../state/stage';
import { Button } from '../ui/controls';
import { Fold, Section } from '../ui/layout';
import { capitalised, count } from '../ui/words';
import { libraryOrFault, type ScriptLibrary } from './library';
import { Listing } from './Listing';
import { ScriptList, SearchResults } from './Search';
import { areResultsShown, searchFor, searchText, type Shown, shown, showScript } from './view';
import { WhyCard } from './WhyCard';
import { question } from './why';

const slots = computed(() => queryWasm((raw) => raw.slots()) ?? []);

/** The slot whose script is listed: the chosen one, or with no choice the last. */
const followedSlot = computed((): SlotFacts | undefined => {
  const chosen = shown.value;
  if (!chosen) return slots.value.at(-1);
  return slots.value.find(({ slot, place }) => slot === chosen.slot && place.script === chosen.script);
});

function Slots({ library }: { library: ScriptLibrary }): VNode {
  return (
    <Section title={`${count(slots.value.length, 'script')} running`}>
      <ul class="list slots">
        {slots.value.map(({ slot, place: { script }, waitsFor }) => (
          <li key={slot}>
            <button aria-pressed={slot === followedSlot.value?.slot} onClick={() => showScript({ script, slot })}>
              <span class="when">{slot}</span>
              <span>
                {capitalised(library.text(script).title)} <span class="hint">waits for {waitsFor}</span>
              </span>
            </button>
          </li>
        ))}
      </ul>
    </Section>
  );
}

function Locals({ locals }: { locals: number[] }): VNode {
  const set = locals.flatMap((value, index) => (value === 0 ? [] : `local${index} = ${value}`));
  return (
    <p class="hint">It goes on from the marked line. {set.length > 0 ? set.join(', ') : 'Its locals are all 0.'}</p>
  );
}

function Script({ library, script, offset }: Shown & { library: ScriptLibrary }): VNode {
  const slot = followedSlot.value;
  const global = library.entries.find((entry) => entry.script === script)?.global;
  const canStart = isPlay.value && global !== undefined && !slot && !question.value;
  return (
    <Listing library={library} script={script} offset={slot?.place.offset ?? offset}>
      {slot && <Locals locals={slot.locals} />}
      {canStart && (
        <div class="row">
          <Button label="Start this script" Icon={Play} onClick={() => record([{ op: 'script', script: global }])} />
        </div>
      )}
    </Listing>
  );
}

function RoomScripts({ library }: { library: ScriptLibrary }): VNode {
  const entries = library.entries.filter(({ room }) => room === roomId.value);
  const list = entries.length > 0 ? <ScriptList entries={entries} /> : <p class="hint">It has none.</p>;
  if (!isPlay.value && !shown.value) return <Section title="This room’s scripts">{list}</Section>;
  return (
    <div class="section">
      <Fold title="This room’s scripts">{list}</Fold>
    </div>
  );
}

function Browser({ library }: { library: ScriptLibrary }): VNode {
  const isAsking = question.value !== undefined;
  const listed = shown.value ?? (isAsking ? undefined : followedSlot.value?.place);
  return (
    <>
      {isAsking ? <WhyCard library={library} /> : isPlay.value && <Slots library={library} />}
      {listed && <Script library={library} {...listed} />}
      <RoomScripts library={library} />
    </>
  );
}

export function ScriptsPanel(): VNode {
  const library = libraryOrFault.value;
  if (typeof library !== 'object') return <p class="section bad">{library}</p>;
  const wanted = searchText.value.trim();
  return (
    <>
      <div class="section search">
        <input
          type="search"
          aria-label="Search all scripts"
          placeholder="Search all scripts"
          spellcheck={false}
          autocapitalize="off"
          value={searchText}
          onInput={(event) => searchFor(event.currentTarget.value)}
        />
        {wanted && !areResultsShown.value && (
          <div class="row">
            <Button label="Back to the results" Icon={ArrowLeft} variant="quiet" onClick={() => searchFor(wanted)} />
          </div>
        )}
      </div>
      {areResultsShown.value ? <SearchResults library={library} wanted={wanted} /> : <Browser library={library} />}
    </>
  );
}
