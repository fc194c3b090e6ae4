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
  #holds: Run | undefined;

  /** The parts of `run` that the worker lacks. */
  #newsOf(run: Run): Pick<JobRequest, 'gameFiles' | 'json'> {
    const hasGame = this.#holds !== undefined && this.#holds.game === run.game;
    const hasScenario = hasGame && this.#holds?.scenario === run.scenario;
    return {
      gameFiles: hasGame ? undefined : (run.game?.handle.use((raw) => raw.files()) ?? []),
      json: hasScenario ? undefined : JSON.stringify(run.scenario),
    };
  }

  async run(name: JobName, run: Run | undefined, values: unknown[], { signal, report }: Task): Promise<unknown> {
    const request: JobRequest = { name, values, tick: run?.tick ?? 0, ...(run && this.#newsOf(run)) };
    this.#holds = undefined;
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
    this.#holds = run;
    return result;
  }

  stop(): void {
    this.#worker.terminate();
  }
}

/** The most recently used is last. */
const idleWorkers: JobWorker[] = [];

/** Holds the page up, which is better than to lose the user's work because the server has been stopped. */
function runOnMainThread(name: JobName, run: Run | undefined, values: unknown[]): unknown {
  const session = run && new Session(run.scenario, run.game);
  try {
    return runJob(name, session, run?.tick ?? 0, values, () => undefined);
  } finally {
    session?.handle.free();
  }
}

async function runInWorker(name: JobName, run: Run | undefined, values: unknown[], task: Task): Promise<unknown> {
  const worker = idleWorkers.pop() ?? new JobWorker();
  if (!(await worker.hasStarted)) {
    worker.stop();
    task.signal.throwIfAborted();
    return runOnMainThread(name, run, values);
  }
  try {
    return await worker.run(name, run, values, task);
  } finally {
    // A job cannot be interrupted, so to cancel it is to end its worker.
    if (task.signal.aborted || idleWorkers.length >= MAX_IDLE_WORKERS) worker.stop();
    else idleWorkers.push(worker);
  }
}

/** Runs a job on the scenario, game and tick of `run` as they are now. `label` is shown if it takes a while. */
export function inBackground<Name extends JobName>(
  label: string,
  run: Run | undefined,
  name: Name,
  ...values: JobArguments<Name>
): Promise<JobResult<Name>> {
  const now = run && { scenario: run.scenario, game: run.game, tick: run.tick };
  return withCancel(label, (task) => runInWorker(name, now, values, task)) as Promise<JobResult<Name>>;
}
