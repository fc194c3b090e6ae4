// Opens whatever the user gives the page: games, scenarios, links and the plug-ins' files.

import { effect, signal } from '@preact/signals';
import { fetchGame } from '../../core/fetching';
import { findGames, type FoundGame, type Game, openGame, type Progress } from '../../core/game';
import { parseScenario } from '../../core/scenario';
import type { DroppedFile, Scenario } from '../../core/types';
import { loadWasm, messageOf } from '../../core/wasm';
import type { Scene } from '../extension';
import { firstScene, openers } from '../registry';
import { clearHistory } from '../state/history';
import { demo, ownGame } from '../state/library';
import { notices, notify, progress, report, working } from '../state/notices';
import { readiness, scenario, session } from '../state/stage';
import { forget, keepSavingStage, recallGame, recallStage, rememberGame } from './memory';
import { openScenario, openScene, showGame } from './scenarios';

/** As in the wasm, but checked before the file is read. */
const MAX_SCENARIO_BYTES = 64 << 20;

/** The games of the last drop, while the user has yet to choose among them. */
export const choices = signal<FoundGame[]>([]);

/** Half of a pair of game files, kept in case the other half is dropped next. */
let loneFile: DroppedFile | undefined;
/** What was on the stage once the link in the address had been opened, or refused. */
let addressed: Scenario | undefined;
let queue = Promise.resolve();

/** One thing is opened at a time, so that a slow one cannot replace one that was asked for later. */
function inTurn(label: string, work: () => Promise<void> | void): void {
  readiness.renew();
  const turn = queue.then(async () => {
    notices.value = [];
    await working(label, work);
    if (queue === turn) readiness.resolve();
  });
  queue = turn;
}

const showProgress: Progress = (done, total) => {
  progress.value = { label: 'Reading the game…', fraction: done / total };
};

const extensionOf = ({ path }: DroppedFile): string => /\.([^./]*)$/.exec(path)?.[1]?.toLowerCase() ?? '';
/** `.000` and `.001`, or `.SM0` and `.SM1`: the name without its last digit. */
const pairName = ({ path }: DroppedFile): string | undefined => /([^/]*\.(00|sm))[01]$/.exec(path.toLowerCase())?.[1];

async function adopt(found: FoundGame): Promise<void> {
  const game = await found.open(showProgress);
  showGame(game);
  ownGame.value = game;
  // After the first frame.
  setTimeout(() => void rememberGame(game));
}

async function openGameAmong(dropped: DroppedFile[]): Promise<void> {
  const [first, ...more] = dropped;
  const half = first && more.length === 0 && pairName(first) ? first : undefined;
  const other = loneFile;
  const isPair = half && other && pairName(half) === pairName(other) && extensionOf(half) !== extensionOf(other);
  const files = isPair ? [{ ...other, path: half.path.slice(0, -1) + other.path.slice(-1) }, half] : dropped;
  loneFile = isPair ? undefined : half;
  const [only, ...others] = await findGames(files, showProgress);
  choices.value = only && others.length > 0 ? [only, ...others] : [];
  if (only && others.length === 0) await adopt(only);
}

async function readScenario({ path, blob }: DroppedFile): Promise<Scenario> {
  try {
    if (blob.size > MAX_SCENARIO_BYTES) throw new Error('it is over 64 MB, which is the limit for a scenario.');
    return parseScenario(new Uint8Array(await blob.arrayBuffer()));
  } catch (cause) {
    throw new Error(`${path}: ${messageOf(cause)}`, { cause });
  }
}

async function openAll(files: DroppedFile[]): Promise<void> {
  if (files.length === 0) throw new Error('There are no files in that.');
  const isScenario = (file: DroppedFile): boolean =>
    !file.path.includes('/') && (extensionOf(file) === 'json' || (files.length === 1 && extensionOf(file) === 'txt'));
  const [scenarioFile, ...otherScenarios] = files.filter(isScenario);
  if (otherScenarios.length > 0) throw new Error('There are several scenarios here. Open one at a time.');
  const rest = files.filter((file) => file !== scenarioFile);
  // Pictures and the like that lie beside a game are not meant for the plug-ins.
  const isForPlugins = rest.every((file) => openers.has(extensionOf(file)));
  if (!isForPlugins) await openGameAmong(rest);
  if (scenarioFile) openScenario(await readScenario(scenarioFile));
  if (isForPlugins) for (const file of rest) await openers.get(extensionOf(file))?.(file);
}

export const openFiles = (list: () => DroppedFile[] | Promise<DroppedFile[]>): void =>
  inTurn('Opening…', async () => openAll(await list()));

export function choose(found: FoundGame): void {
  choices.value = [];
  inTurn('Reading the game…', () => adopt(found));
}

function noteAddress(): void {
  if (location.hash.length > 1) addressed = scenario.peek();
}

export function openLink(text: string): void {
  inTurn('Opening the link…', () => {
    addressed = undefined;
    try {
      openScenario(parseScenario(text));
    } finally {
      noteAddress();
    }
  });
}

export const showScene = (scene: Scene): void => inTurn('Opening…', () => openScene(scene));

export function forgetEverything(): void {
  inTurn('Forgetting…', async () => {
    await openScene(firstScene).catch(report);
    await forget();
    ownGame.value = loneFile = undefined;
    clearHistory();
    notify({ kind: 'done', text: 'This browser no longer holds your game or scenario.' });
  });
}

async function loadDemo(): Promise<Game> {
  return fetchGame(['demo/DEMO.000', 'demo/DEMO.001'].map((path) => new URL(path, document.baseURI)));
}

async function restoreGame(): Promise<void> {
  const files = await recallGame();
  if (!files) return;
  ownGame.value = await openGame(files);
  if (files.length === 1) loneFile = files[0];
}

async function restoreStage(): Promise<void> {
  const stage = await recallStage();
  if (location.hash.length > 1) openScenario(parseScenario(location.hash));
  else if (stage) openScenario(parseScenario(stage.json), stage.origin);
  else if (ownGame.peek()) showGame(ownGame.peek()!);
}

/** Opens the link in the address, or else what was here last time, or else the demo. */
export function start(): void {
  inTurn('Starting…', async () => {
    await loadWasm();
    await Promise.all([loadDemo().then((game) => (demo.value = game), report), restoreGame().catch(report)]);
    await restoreStage().catch(report);
    if (!session.peek()) await openScene(firstScene);
    noteAddress();
  });
  keepSavingStage();
  // Once the stage has moved on from a link, a reload should not bring the link back.
  effect(() => {
    if (scenario.value === addressed || !addressed) return;
    addressed = undefined;
    history.replaceState(null, '', location.pathname + location.search);
  });
}
