// Runs a job in a worker, with its progress and Cancel on screen.

import type { Game } from '../../core/game';
import { Session } from '../../core/session';
import type { Scenario } from '../../core/types';
import { type Task, withCancel } from '../state/notices';
import { type JobArguments, type JobName, type JobResult, runJob } from './jobs';
import type { Greeting, JobReply, JobRequest } from './messages';

/** What a job is about. A `Session` will do. */
export interface Run {
  scenario: Scenario;
  game?: Game;
  tick: number;
}

const MAX_IDLE_WORKERS = 2;

class JobWorker {
  readonly #worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  /** False if the worker or its wasm could not be loaded. */
  readonly hasStarted = new Promise<boolean>((resolve) => {
    this.#worker.onmessage = ({ data }: MessageEvent<Greeting>) => resolve(data === 'ready');
    this.#worker.onerror = () => resolve(false);
  });
  /** What the worker was last given, if it is known to have taken that up. */
  holds: Run | undefined;

  async run(name: JobName, run: Run, values: unknown[], { signal, report }: Task): Promise<unknown> {
    const request: JobRequest = { name, values, tick: run.tick };
    if (!this.holds || this.holds.game !== run.game) {
      request.gameFiles = run.game?.handle.use((raw) => raw.files()) ?? [];
    }
    if (request.gameFiles || this.holds?.scenario !== run.scenario) request.json = JSON.stringify(run.scenario);
    this.holds = undefined;
    const result = await new Promise((resolve, reject) => {
      signal.throwIfAborted();
      signal.addEventListener('abort', () => reject(signal.reason as Error));
      this.#worker.onerror = ({ message }) => reject(new Error(`The worker failed: ${message}`));
      this.#worker.onmessage = ({ data }: MessageEvent<JobReply>) => {
        if ('result' in data) resolve(data.result);
        else if ('error' in data) reject(new Error(data.error));
        else if (!signal.aborted) report(data.fraction);
      };
      this.#worker.postMessage(request, request.gameFiles?.map(({ bytes }) => bytes.buffer) ?? []);
    });
    this.holds = run;
    return result;
  }

  stop(): void {
    this.#worker.terminate();
  }
}

/** The most recently used is last. */
const idleWorkers: JobWorker[] = [];

/** Holds the page up, which is better than to lose the user's work because the server has been stopped. */
function runOnMainThread(name: JobName, { scenario, game, tick }: Run, values: unknown[]): unknown {
  const session = new Session(scenario, game);
  try {
    return runJob(name, session, tick, values, () => undefined);
  } finally {
    session.handle.free();
  }
}

async function runInWorker(name: JobName, run: Run, values: unknown[], task: Task): Promise<unknown> {
  const worker = idleWorkers.pop() ?? new JobWorker();
  let isSound = false;
  try {
    if (!(await worker.hasStarted)) return runOnMainThread(name, run, values);
    const result = await worker.run(name, run, values, task);
    isSound = true;
    return result;
  } finally {
    // A job cannot be interrupted, so to cancel it is to end its worker.
    if (isSound && idleWorkers.length < MAX_IDLE_WORKERS) idleWorkers.push(worker);
    else worker.stop();
  }
}

/** Runs a job on the scenario, game and tick as they are now. `label` is shown if it takes a while. */
export function inBackground<Name extends JobName>(
  label: string,
  { scenario, game, tick }: Run,
  name: Name,
  ...values: JobArguments<Name>
): Promise<JobResult<Name>> {
  const run = { scenario, game, tick };
  return withCancel(label, (task) => runInWorker(name, run, values, task)) as Promise<JobResult<Name>>;
}
