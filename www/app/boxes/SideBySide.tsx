// The selected actor at this tick under each rule set, with what differs marked.

import { computed, signal } from '@preact/signals';
import type { VNode } from 'preact';
import { Session } from '../../core/session';
import type { Scenario } from '../../core/types';
import { actorInfoIn } from '../state/inspect';
import { tryOrReport } from '../state/notices';
import { querySession, rules, scenario, session } from '../state/stage';
import { selectedActorId } from '../state/view';
import { Fold, isUnfolded } from '../ui/layout';
import { FACINGS, RULE_NAMES } from '../ui/words';

export const otherRules = computed(() => (rules.value === 'grogvm' ? 'scummvm' : 'grogvm'));

let lastOtherSession: Session | undefined;
/** The same scenario under the other rules. */
const otherSession = computed(() => {
  lastOtherSession?.handle.free();
  const other: Scenario = { ...scenario.value, rules: otherRules.value };
  lastOtherSession = tryOrReport(() => new Session(other, session.value?.game));
  return lastOtherSession;
});

/** Every row is always there, so that the table keeps still while the scenario plays. */
const ROWS = ['at', 'box', 'scale', 'facing', 'state'];
const LEG_ROWS = ['leg from', 'leg to', 'factors'];
const LEG_FOLD = 'Legs and factors';

function column(current: Session, id: number): Partial<Record<string, string>> {
  const actor = current.actors().find((other) => other.id === id);
  if (!actor) return {};
  const { leg, factors } = Object.fromEntries(actorInfoIn(current, id)?.walker ?? []);
  const [from, to] = leg?.replace(/[()]/g, '').split(' to ') ?? [];
  return {
    'leg from': from,
    'leg to': to,
    factors,
    at: `${actor.x}, ${actor.y}`,
    box: `${actor.box ?? 'ignored'}`,
    scale: `${actor.scale}`,
    facing: FACINGS.find(([letter]) => letter === actor.facing)?.[1],
    state: actor.moving ? 'moving' : 'standing',
  };
}

/** Counts the slices of time that the other run has taken to catch up, so that each one leads to the next. */
const slicesTaken = signal(0);

function hasCaughtUp(other: Session, tick: number): boolean {
  const taken = slicesTaken.value;
  if (other.approach(tick)) return true;
  setTimeout(() => (slicesTaken.value = taken + 1));
  return false;
}

export function SideBySide(): VNode {
  const id = selectedActorId.value;
  const other = otherSession.value;
  const [ours = {}, theirs = {}] =
    querySession((current) => {
      if (id === undefined || !other) return undefined;
      return [column(current, id), hasCaughtUp(other, current.tick) ? column(other, id) : {}];
    }) ?? [];
  return (
    <>
      <table class="table side-by-side">
        <thead>
          <tr>
            <th scope="col">Actor {id}</th>
            <th scope="col">{RULE_NAMES[rules.value]}</th>
            <th scope="col">{RULE_NAMES[otherRules.value]}</th>
          </tr>
        </thead>
        <tbody>
          {[...ROWS, ...(isUnfolded(LEG_FOLD) ? LEG_ROWS : [])].map((row) => (
            <tr key={row}>
              <th scope="row">{row}</th>
              {[ours[row], theirs[row]].map((value = '–', side) => (
                <td key={side}>{ours[row] === theirs[row] ? value : <mark>{value}</mark>}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <Fold title={LEG_FOLD} />
    </>
  );
}
