// Finding scripts by their titles, and lines in all of them.

import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { ScriptEntry, ScriptPlace } from '#wasm';
import { runSlice } from '../../core/slices';
import { tryOrReport } from '../state/notices';
import { Section } from '../ui/layout';
import { capitalised, count } from '../ui/words';
import type { ScriptLibrary } from './library';
import { Places } from './Listing';
import { showScript } from './view';

const MAX_LINES = 100;
const MAX_TITLES = 12;

export function ScriptList({ entries }: { entries: ScriptEntry[] }): VNode {
  return (
    <ul class="list">
      {entries.map(({ script, title }) => (
        <li key={script}>
          <button onClick={() => showScript({ script })}>{capitalised(title)}</button>
        </li>
      ))}
    </ul>
  );
}

/** The first search of a game lists all of its scripts, so it goes in slices of time. */
function useMatches(library: ScriptLibrary, wanted: string): ScriptPlace[] | undefined {
  const [result, setResult] = useState<{ wanted: string; places: ScriptPlace[] }>();
  useEffect(() => {
    const places: ScriptPlace[] = [];
    const entries = library.entries.values();
    const searchOne = (): boolean => {
      const entry = entries.next().value;
      if (entry) places.push(...library.search(entry.script, wanted));
      return !entry;
    };
    const searchMore = (): void => {
      if (tryOrReport(() => runSlice(searchOne)) === false) timer = setTimeout(searchMore);
      else setResult({ wanted, places });
    };
    let timer = setTimeout(searchMore);
    return () => clearTimeout(timer);
  }, [library, wanted]);
  return result?.wanted === wanted ? result.places : undefined;
}

export function SearchResults({ library, wanted }: { library: ScriptLibrary; wanted: string }): VNode {
  const places = useMatches(library, wanted);
  const titled = library.entries.filter(({ title }) => title.toLowerCase().includes(wanted.toLowerCase()));
  // The shortest title is the closest match: script 1 comes before script 12.
  titled.sort((a, b) => a.title.length - b.title.length);
  return (
    <>
      {titled.length > 0 && (
        <Section title={count(titled.length, 'script')}>
          <ScriptList entries={titled.slice(0, MAX_TITLES)} />
          {titled.length > MAX_TITLES && <p class="hint">These are the closest {MAX_TITLES}.</p>}
        </Section>
      )}
      <Section title={places ? count(places.length, 'line') : 'Searching…'}>
        <Places library={library} places={places?.slice(0, MAX_LINES) ?? []} />
        {places && places.length > MAX_LINES && <p class="hint">These are the first {MAX_LINES}.</p>}
      </Section>
    </>
  );
}
