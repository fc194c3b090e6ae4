// From an element's attributes and children to a session.

import { download, fetchGame } from '../core/fetching';
import { parseScenario } from '../core/scenario';
import { Session } from '../core/session';
import type { Scenario } from '../core/types';
import { loadWasm } from '../core/wasm';

/** A change to any of these loads the element again. */
export const SOURCE_ATTRIBUTES = ['src', 'link', 'game'];

export const words = (text: string | null): string[] => text?.match(/[^\s,]+/g) ?? [];

/** The JSON written inside the element, in a script tag or bare. Any other content is its fallback. */
export function inlineScenario(element: HTMLElement): string | undefined {
  const text = (element.querySelector('script') ?? element).textContent.trim();
  return element.querySelector('script') || text.startsWith('{') ? text : undefined;
}

export const hasScenario = (element: HTMLElement): boolean =>
  element.hasAttribute('link') || element.hasAttribute('src') || inlineScenario(element) !== undefined;

/** `given` comes before anything that the element says. */
export async function loadSession(element: HTMLElement, given?: Scenario): Promise<Session> {
  const resolve = (url: string): URL => new URL(url, element.baseURI);
  const [link, src, wasm] = ['link', 'src', 'wasm'].map((name) => element.getAttribute(name));
  const gameFiles = element.getAttribute('game')?.match(/\S+/g)?.map(resolve);
  const text = async (): Promise<string | Uint8Array> => {
    if (given) return JSON.stringify(given);
    if (link != null) return link;
    if (src != null) return new Uint8Array(await (await download(resolve(src))).arrayBuffer());
    return inlineScenario(element) ?? '';
  };
  const [, source, game] = await Promise.all([
    loadWasm(wasm ? resolve(wasm) : undefined),
    text(),
    gameFiles && fetchGame(gameFiles),
  ]);
  return new Session(parseScenario(source), game);
}
