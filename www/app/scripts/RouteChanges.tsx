// The script lines that change how a room is walked.

import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { roomId } from '../state/inspect';
import { isPlay } from '../state/stage';
import { Section } from '../ui/layout';
import { scripts } from './library';
import { Places } from './Listing';

export function RouteChanges(): VNode | null {
  const [library, room] = [scripts.value, roomId.value];
  const places = useMemo(() => (room === undefined ? undefined : library?.routeChanges(room)), [library, room]);
  if (!library || !places) return null;
  return (
    <Section title="Scripts that change these boxes">
      <p class="hint">
        {places.length === 0 && 'No script of this room, nor one that those start, locks a box or rebuilds the matrix.'}
        {places.length > 0 && 'These lines lock boxes or rebuild the matrix.'}
        {places.length > 0 && !isPlay.value && ' They do not run while the room is only looked at.'}
      </p>
      <Places library={library} places={places} />
    </Section>
  );
}
