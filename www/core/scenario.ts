// Scenarios from text: a file's JSON, or a link.

import { scenarioJson } from '#wasm';
import type { Scenario } from './types';
import { callWasm } from './wasm';

/** Reads JSON or a link, as text or as the bytes of a file in any common encoding. Throws what is wrong with it. */
export function parseScenario(source: string | Uint8Array): Scenario {
  const bytes = typeof source === 'string' ? new TextEncoder().encode(source) : source;
  return JSON.parse(callWasm(() => scenarioJson(bytes))) as Scenario;
}
