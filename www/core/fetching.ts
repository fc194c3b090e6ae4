// Games and scenarios by URL.

import { type Game, openGame } from './game';
import type { DroppedFile } from './types';

const gamesByUrls = new Map<string, Promise<Game>>();

export async function fetchBlob(url: URL): Promise<Blob> {
  const response = await fetch(url).catch((cause: unknown) => {
    throw new Error(`${url.href} could not be fetched. Check the address, and that its server allows this page.`, {
      cause,
    });
  });
  if (!response.ok) throw new Error(`${url.href} could not be fetched: the server answered ${response.status}.`);
  return response.blob();
}

/** Expands a lone `.000` or `.001` to the pair. */
function withOtherHalf(urls: readonly URL[]): readonly URL[] {
  const [only] = urls;
  if (!only || urls.length > 1 || !/\.00[01]$/.test(only.pathname)) return urls;
  return ['0', '1'].map((digit) => {
    const url = new URL(only);
    url.pathname = only.pathname.slice(0, -1) + digit;
    return url;
  });
}

/** A `data:` address has no path, so its fragment is the name of its file. */
async function fetchFile(url: URL): Promise<DroppedFile> {
  const path = url.protocol === 'data:' ? decodeURIComponent(url.hash) : url.pathname;
  return { path: path.slice(1), blob: await fetchBlob(url) };
}

/** The game in the files at `urls`. Each game is fetched and opened once, however many players show it. */
export function fetchGame(given: readonly URL[]): Promise<Game> {
  const urls = withOtherHalf(given);
  const key = urls.join(' ');
  let game = gamesByUrls.get(key);
  if (!game) {
    game = Promise.all(urls.map(fetchFile)).then(openGame);
    game.catch(() => gamesByUrls.delete(key));
    gamesByUrls.set(key, game);
  }
  return game;
}
