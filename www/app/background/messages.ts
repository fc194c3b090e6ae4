// What passes between the page and its workers.

import type { PlainFile } from '#wasm';
import type { JobName } from './jobs';

/** A worker keeps its game and scenario, so a request has them only if they have changed. */
export interface JobRequest {
  name: JobName;
  values: unknown[];
  tick: number;
  /** The game's files, or none for no game. */
  gameFiles?: PlainFile[];
  /** The scenario. JSON is quicker to make than a structured clone. */
  json?: string;
}

export type JobReply = { fraction: number } | { result: unknown } | { error: string };

/** A worker's first message. */
export type Greeting = 'ready' | 'failed';
