// Puts a scenario from elsewhere on the stage, with the game that it was made with if the page has that.

import { computed, signal } from '@preact/signals';
import type { Game } from '../../core/game';
import { Session } from '../../core/session';
import type { Scenario } from '../../core/types';
import { Crash, messageOf } from '../../core/wasm';
import type { Scene } from '../extension';
import { begin, type Origin, origin } from '../state/history';
import { demo, enterRoom, game, ownGame, playUnlessStill } from '../state/library';
import { notify } from '../state/notices';
import { projector, session } from '../state/stage';
import { panelId, sharing } from '../state/view';

/** One that could not run for want of its game. It is tried again with the next game that is opened. */
let waiting: Scenario | undefined;

function tryWith(scenario: Scenario, candidate: Game | undefined): Session | Error {
  try {
    return new Session(scenario, candidate);
  } catch (error) {
    if (error instanceof Crash || !(error instanceof Error)) throw error;
    return error;
  }
}

function show(next: Session, from: Origin): void {
  waiting = undefined;
  projector.pause();
  begin(next, from);
}

export function openScenario(scenario: Scenario, from: Origin = 'received'): void {
  const failures: Error[] = [];
  // With no fingerprint to go by, only the game that is on show is tried.
  const games = scenario.game ? [game.peek(), ownGame.peek(), demo.peek()] : [game.peek()];
  for (const candidate of new Set([...games.filter(Boolean), undefined])) {
    const result = tryWith(scenario, candidate);
    if (result instanceof Error) failures.push(result);
    else if (result.differences().length === 0) return show(result, from);
    else result.handle.release();
  }
  waiting = scenario;
  const details = scenario.room === undefined ? [] : ['If it was made for another game, open that game now.'];
  notify({ kind: 'error', text: `The scenario cannot run: ${messageOf(failures[0])}`, details });
}

const lastScene = signal<{ scene: Scene; run: Session }>();
export const sceneOnStage = computed(() =>
  lastScene.value?.run === session.value ? lastScene.value?.scene : undefined,
);

export async function openScene(scene: Scene): Promise<void> {
  const next = new Session(await scene.scenario(), demo.peek());
  show(next, 'scene');
  lastScene.value = { scene, run: next };
  if (scene.panel) panelId.value = scene.panel;
  playUnlessStill();
}

/** The scenario on the stage, as it is being looked at, if a newly opened game should be tried under it. */
function scenarioForNewGame(): Scenario | undefined {
  const current = session.peek();
  if (current?.scenario.room === undefined || (current.game && origin.peek() !== 'received')) return undefined;
  const { note, overlays = [], ...look } = sharing();
  return {
    ...current.scenario,
    view: { ...look, tick: current.tick, overlays: [...overlays] },
    note: note || undefined,
  };
}

/** Shows a newly opened game: under the scenario that was received, if there is one, or else in a room of its own. */
export function showGame(opened: Game): void {
  const scenario = waiting ?? scenarioForNewGame();
  waiting = undefined;
  if (!scenario) return enterRoom(opened);
  const result = tryWith(scenario, opened);
  if (result instanceof Error) {
    enterRoom(opened);
    const text = `The scenario was made with another game or release, and does not run with ${opened.info.name}.`;
    return notify({ kind: 'warning', text, details: [result.message] });
  }
  show(result, origin.peek() === 'own' && !session.peek()?.game ? 'own' : 'received');
  const [text, ...details] = result.differences();
  if (!text) return;
  const action = { label: 'Start afresh', run: () => enterRoom(opened) };
  notify({ kind: 'warning', text, details, action });
}
