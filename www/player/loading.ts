// From an element's attributes and children to a session.

import { fetchBlob, fetchGame } from '../core/fetching';
import { parseScenario } from '../core/scenario';
import { Session } from '../core/session';
import type { Scenario } from '../core/types';
import { loadWasm } from '../core/wasm';

/** A change to any of these loads the element again. */
export const SOURCE_ATTRIBUTES = ['src', 'link', 'game'];

export const splitNames = (text: string | null): string[] => text?.match(/[^\s,]+/g) ?? [];

/** The JSON written inside the element, in a script tag or bare. Any other content is its fallback. */
export function inlineScenario(element: HTMLElement): string | undefined {
  const script = element.querySelector('script');
  const text = (script ?? element).textContent.trim();
  return script || text.startsWith('{') ? text : undefined;
}

export const hasScenario = (element: HTMLElement): boolean =>
  element.hasAttribute('link') || element.hasAttribute('src') || inlineScenario(element) !== undefined;

async function scenarioSource(element: HTMLElement): Promise<string | Uint8Array> {
  const link = element.getAttribute('link');
  if (link !== null) return link;
  const src = element.getAttribute('src');
  if (src === null) return inlineScenario(element) ?? '';
  const blob = await fetchBlob(new URL(src, element.baseURI));
  return new Uint8Array(await blob.arrayBuffer());
}

/** Loads the wasm, the scenario and the game, all at once. An `assigned` scenario comes before the element's own. */
export async function loadSession(element: HTMLElement, assigned?: Scenario): Promise<Session> {
  const resolve = (url: string): URL => new URL(url, element.baseURI);
  const wasm = element.getAttribute('wasm');
  const gameUrls = element.getAttribute('game')?.match(/\S+/g)?.map(resolve);
  const [, source, game] = await Promise.all([
    loadWasm(wasm ? resolve(wasm) : undefined),
    assigned ? JSON.stringify(assigned) : scenarioSource(element),
    gameUrls && fetchGame(gameUrls),
  ]);
  return new Session(parseScenario(source), game);
}
