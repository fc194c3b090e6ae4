// A worker: it runs jobs one at a time, in a wasm of its own.

import { type Game, openGame } from '../../core/game';
import { Session } from '../../core/session';
import type { Scenario } from '../../core/types';
import { loadWasm, messageOf } from '../../core/wasm';
import { runJob } from './jobs';
import type { Greeting, JobReply, JobRequest } from './messages';

/** Progress is told no more finely than this. */
const LEAST_PROGRESS = 0.01;

const reply = (message: JobReply | Greeting): void => postMessage(message);

let game: Game | undefined;
let session: Session | undefined;

async function takeUp({ gameFiles, json }: JobRequest): Promise<Session | undefined> {
  if (gameFiles) {
    session?.handle.free();
    game?.handle.free();
    session = undefined;
    const files = gameFiles.map(({ name, bytes }) => ({ path: name, blob: new Blob([bytes]) }));
    game = files.length > 0 ? await openGame(files) : undefined;
  }
  if (json) {
    const scenario = JSON.parse(json) as Scenario;
    if (session) session.replace(scenario);
    else session = new Session(scenario, game);
  }
  return session;
}

async function answer(request: JobRequest): Promise<void> {
  let told = 0;
  const report = (fraction: number): void => {
    if (fraction - told < LEAST_PROGRESS) return;
    told = fraction;
    reply({ fraction });
  };
  try {
    const result = runJob(request.name, await takeUp(request), request.tick, request.values, report);
    // Lists of bytes can be tens of megabytes, and are moved rather than copied.
    const bytes = Array.isArray(result) ? result.filter((part) => part instanceof Uint8Array) : [];
    postMessage({ result } satisfies JobReply, { transfer: bytes.map(({ buffer }) => buffer) });
  } catch (error) {
    reply({ error: messageOf(error) });
  }
}

addEventListener('message', ({ data }: MessageEvent<JobRequest>) => void answer(data));
loadWasm().then(
  () => reply('ready'),
  () => reply('failed'),
);
