// Opens whatever the user gives the page: games, scenarios, links and the plug-ins' files.

import { effect, signal } from '@preact/signals';
import { download } from '../../core/download';
import { fetchGame } from '../../core/fetching';
import { findGames, type FoundGame, openGame, type OnProgress } from '../../core/game';
import { parseScenario } from '../../core/scenario';
import type { DroppedFile, Scenario } from '../../core/types';
import { loadWasm } from '../../core/wasm';
import type { Scene } from '../extension';
import { firstScene, openers } from '../registry';
import { clearHistory } from '../state/history';
import { DEMO_PATH, demoGame, userGame } from '../state/library';
import { notices, notify, showError, withCancel, withProgress } from '../state/notices';
import { playerReady, scenario, session, whenSeekEnds } from '../state/stage';
import { backdrop } from '../state/view';
import {
  clearStorage,
  storeStageOnChange,
  storedGame,
  storedPicture,
  storedStage,
  type StoredStage,
  storeGame,
} from './storage';
import { importFile, showNotes } from './importFile';
import { decodePicture } from './pictures';
import { showScenario, showScene, showGame } from './scenarios';
import { sortDrop } from './sorting';

/** The games of the last drop, while the user has yet to choose among them. */
export const gameChoices = signal<FoundGame[]>([]);

/** Half of a pair of game files, kept in case the other half is dropped next. */
let unpairedFile: DroppedFile | undefined;
/** The scenario that was on the stage just after the link in the address was opened, or refused. */
let scenarioFromAddress: Scenario | undefined;
let queue = Promise.resolve();

/** Runs `work` after all that was queued before it, so that a slow file cannot replace one that was opened later. */
function enqueue(label: string, work: () => Promise<void> | void): void {
  playerReady.renew();
  const task = queue.then(async () => {
    notices.value = [];
    await withProgress(label, work);
    await whenSeekEnds();
    const isLast = queue === task;
    if (isLast) playerReady.resolve();
  });
  queue = task;
}

const hasLinkInAddress = (): boolean => location.hash.length > 1;

const readingGame = <T>(read: (progress: OnProgress) => Promise<T>): Promise<T> =>
  withCancel('Reading the game…', ({ report }) => read((done, total) => report(done / total)));

const extensionOf = ({ path }: DroppedFile): string => /\.([^./]*)$/.exec(path)?.[1]?.toLowerCase() ?? '';

/** For one of a pair (`.000` and `.001`, or `.SM0` and `.SM1`), its name without the last digit. */
const pairName = ({ path }: DroppedFile): string | undefined => /([^/]*\.(00|sm))[01]$/.exec(path.toLowerCase())?.[1];

async function openFoundGame(found: FoundGame): Promise<void> {
  const game = await readingGame((progress) => found.open(progress));
  showGame(game);
  userGame.value = game;
  // Storing copies the whole game, so it waits until the first frame is shown.
  setTimeout(() => void storeGame(game));
}

/** If `dropped` is half of a pair, joins it to the other half from the last drop, or keeps it for the next. */
function joinHalves(dropped: DroppedFile[]): DroppedFile[] {
  const earlier = unpairedFile;
  const half = dropped.length === 1 && pairName(dropped[0]!) ? dropped[0] : undefined;
  unpairedFile = half;
  if (!half || !earlier) return dropped;
  if (pairName(half) !== pairName(earlier) || extensionOf(half) === extensionOf(earlier)) return dropped;
  unpairedFile = undefined;
  // The two must be in one folder to be found as a pair.
  const path = half.path.slice(0, -1) + earlier.path.slice(-1);
  return [{ ...earlier, path }, half];
}

async function openGameAmong(dropped: DroppedFile[]): Promise<void> {
  const found = await readingGame((progress) => findGames(joinHalves(dropped), progress));
  gameChoices.value = found.length > 1 ? found : [];
  if (found.length === 1) await openFoundGame(found[0]!);
}

async function openScenarioFile(file: DroppedFile): Promise<void> {
  const imported = await importFile(file);
  await showScenario(imported.scenario);
  showNotes(file, imported.notes);
}

async function openAll(files: DroppedFile[]): Promise<void> {
  const drop = await sortDrop(files);
  if (drop.game.length > 0) await openGameAmong(drop.game);
  if (drop.scenario) await openScenarioFile(drop.scenario);
  for (const { file, role } of drop.others) await openers.get(role)?.(file);
}

export const openFiles = (list: () => DroppedFile[] | Promise<DroppedFile[]>): void =>
  enqueue('Opening…', async () => openAll(await list()));

export function chooseGame(found: FoundGame): void {
  gameChoices.value = [];
  enqueue('Reading the game…', () => openFoundGame(found));
}

function markScenarioAsFromAddress(): void {
  if (hasLinkInAddress()) scenarioFromAddress = scenario.peek();
}

export function openLink(text: string): void {
  enqueue('Opening the link…', async () => {
    scenarioFromAddress = undefined;
    try {
      await showScenario(parseScenario(text));
    } finally {
      markScenarioAsFromAddress();
    }
  });
}

export const openScene = (scene: Scene): void => enqueue('Opening…', () => showScene(scene));

export function forgetEverything(): void {
  enqueue('Forgetting…', async () => {
    await showScene(firstScene).catch(showError);
    await clearStorage();
    userGame.value = undefined;
    unpairedFile = undefined;
    clearHistory();
    notify({ kind: 'done', text: 'This browser no longer holds your game or scenario.' });
  });
}

async function loadDemo(): Promise<void> {
  demoGame.value = await fetchGame([new URL(DEMO_PATH, document.baseURI)]);
}

async function restoreGame(): Promise<void> {
  const files = await storedGame();
  if (!files) return;
  userGame.value = await openGame(files);
  if (files.length === 1) unpairedFile = files[0];
}

/** A stored scenario that was refused or cancelled is about to be replaced, and the store may have its only copy. */
function offerAsFile(json: string): void {
  notify({
    kind: 'warning',
    text: 'Your last scenario was not opened.',
    details: ['The browser keeps it only until you start on another.'],
    action: { label: 'Save it as a file', run: () => download('scenario.json', json) },
  });
}

async function showStoredStage({ json, origin, pictureId }: StoredStage): Promise<void> {
  const blob = await storedPicture(pictureId);
  const picture = blob && (await decodePicture({ path: 'the stored picture', blob }, pictureId).catch(showError));
  await showScenario(JSON.parse(json) as Scenario, origin).catch(showError);
  if (!session.peek()) offerAsFile(json);
  else if (picture) backdrop.value = picture;
}

async function restoreStage(): Promise<void> {
  const stage = await storedStage();
  if (hasLinkInAddress()) await showScenario(parseScenario(location.hash));
  else if (stage) await showStoredStage(stage);
  else if (userGame.peek()) showGame(userGame.peek()!);
}

/** Opens the link in the address, or else what was here last time, or else the demo. */
export function openInitialScenario(): void {
  enqueue('Starting…', async () => {
    await loadWasm();
    await Promise.all([loadDemo().catch(showError), restoreGame().catch(showError)]);
    await restoreStage().catch(showError);
    if (!session.peek()) await showScene(firstScene);
    markScenarioAsFromAddress();
  });
  storeStageOnChange();
  // Once the stage has moved on from a link, a reload should not bring the link back.
  effect(() => {
    if (scenario.value === scenarioFromAddress || !scenarioFromAddress) return;
    scenarioFromAddress = undefined;
    history.replaceState(null, '', location.pathname + location.search);
  });
}
