// Puts a scenario from elsewhere on the stage, with the game that it was made with if the page has that.

import { computed, signal } from '@preact/signals';
import type { Game } from '../../core/game';
import { Session } from '../../core/session';
import type { Scenario } from '../../core/types';
import { Crash, messageOf } from '../../core/wasm';
import { prepareFloor } from '../background/floors';
import type { Scene } from '../extension';
import { openSession, type Origin, scenarioOrigin } from '../state/history';
import { demoGame, gameNamedBy, startInRoom, listedGame, userGame, autoplay } from '../state/library';
import { notify } from '../state/notices';
import { playback, session } from '../state/stage';
import { panelId, shareOptions } from '../state/view';

/** A scenario that could not run without its game. It is tried again with the next game that is opened. */
let awaitingGame: Scenario | undefined;

/** A session, or the error that refused it. A crash is thrown on. */
function trySession(scenario: Scenario, candidate: Game | undefined): Session | Error {
  try {
    return new Session(scenario, candidate);
  } catch (error) {
    if (error instanceof Crash || !(error instanceof Error)) throw error;
    return error;
  }
}

function showPaused(next: Session, from: Origin): void {
  // A scene fills the stage while a link waits for its game.
  if (from !== 'scene') awaitingGame = undefined;
  playback.pause();
  openSession(next, from);
}

/** Whether a play names this very release. */
function isPlayOf({ game: named }: Scenario, game: Game | undefined): boolean {
  const trial = game && trySession({ walkbox: 1, play: {}, ticks: 1, game: named }, game);
  if (!(trial instanceof Session)) return false;
  const isSame = trial.differences().length === 0;
  trial.handle.free();
  return isSame;
}

/** A play holds only input or a save, so there is nothing to show without its game. */
function askForGame(scenario: Scenario, openGames: (Game | undefined)[]): void {
  const name = gameNamedBy(scenario);
  const namesake = openGames.find((game) => game?.info.name === name);
  notify({
    kind: 'warning',
    text: `This is a play of ${namesake ? 'another release of ' : ''}${name}, and needs that game.`,
    details: ['Open or drop its files, and the play goes on from there.'],
    action: namesake && { label: 'Try it with this release', run: () => showGame(namesake) },
  });
}

/** Runs a scenario with the first game that matches it, or else with none. */
export async function showScenario(scenario: Scenario, from: Origin = 'received'): Promise<void> {
  await prepareFloor(scenario);
  const failures: Error[] = [];
  // A scenario with no fingerprint would match any game, so only the listed one is tried.
  const games = scenario.game ? [listedGame.peek(), userGame.peek(), demoGame.peek()] : [listedGame.peek()];
  for (const candidate of new Set([...games.filter(Boolean), undefined])) {
    const result = trySession(scenario, candidate);
    if (result instanceof Error) failures.push(result);
    else if (result.differences().length === 0) return showPaused(result, from);
    else result.handle.free();
  }
  awaitingGame = scenario;
  if (scenario.play && scenario.game && !games.some((game) => isPlayOf(scenario, game)))
    return askForGame(scenario, games);
  const details =
    scenario.room === undefined
      ? []
      : [`If it was made for ${gameNamedBy(scenario) ?? 'another game'}, open that game now.`];
  notify({ kind: 'error', text: `The scenario cannot run: ${messageOf(failures[0])}`, details });
}

const lastScene = signal<{ scene: Scene; session: Session }>();
/** The demo scene that is on the stage, if one is. */
export const sceneOnStage = computed(() =>
  lastScene.value?.session === session.value ? lastScene.value?.scene : undefined,
);

export async function showScene(scene: Scene): Promise<void> {
  const next = new Session(await scene.scenario(), demoGame.peek());
  showPaused(next, 'scene');
  lastScene.value = { scene, session: next };
  if (scene.panel) panelId.value = scene.panel;
  autoplay();
}

/** The scenario on the stage, with its present view, if it was received or lacks a game. A new game is tried with it. */
function scenarioForNewGame(): Scenario | undefined {
  const current = session.peek();
  if (current?.scenario.room === undefined) return undefined;
  if (current.game && scenarioOrigin.peek() !== 'received') return undefined;
  const { note, overlays = [], ...view } = shareOptions();
  return {
    ...current.scenario,
    view: { ...view, tick: current.tick, overlays: [...overlays] },
    note: note || undefined,
  };
}

/** Shows a newly opened game: under the scenario that was received, if there is one, or else in a room of its own. */
export function showGame(opened: Game): void {
  const scenario = awaitingGame ?? scenarioForNewGame();
  awaitingGame = undefined;
  if (!scenario) return startInRoom(opened);
  const result = trySession(scenario, opened);
  if (result instanceof Error) {
    startInRoom(opened);
    const text = `The scenario was made with ${gameNamedBy(scenario) ?? 'another game'}, and does not run with this ${opened.info.name}.`;
    return notify({ kind: 'warning', text, details: [result.message] });
  }
  const staysOwn = scenarioOrigin.peek() === 'own' && !session.peek()?.game;
  showPaused(result, staysOwn ? 'own' : 'received');
  const [text, ...details] = result.differences();
  if (!text) return;
  const action = { label: 'Start afresh', run: () => startInRoom(opened) };
  notify({ kind: 'warning', text, details, action });
}
