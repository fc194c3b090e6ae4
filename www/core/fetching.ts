// Games and scenarios by URL.

import { type Game, openGame } from './game';
import type { DroppedFile } from './types';

const games = new Map<string, Promise<Game>>();

export async function download(url: URL): Promise<Blob> {
  const response = await fetch(url).catch((cause: unknown) => {
    throw new Error(`${url.href} could not be fetched. Check the address, and that its server allows this page.`, {
      cause,
    });
  });
  if (!response.ok) throw new Error(`${url.href} could not be fetched: the server answered ${response.status}.`);
  return response.blob();
}

/** A lone `.000` or `.001` stands for the pair. */
function withPartner(urls: readonly URL[]): readonly URL[] {
  const [only] = urls;
  if (!only || urls.length > 1 || !/\.00[01]$/.test(only.pathname)) return urls;
  return ['0', '1'].map((digit) => Object.assign(new URL(only), { pathname: only.pathname.slice(0, -1) + digit }));
}

/** The game in the files at `urls`. Each game is fetched and opened once, however many players show it. */
export function fetchGame(given: readonly URL[]): Promise<Game> {
  const urls = withPartner(given);
  const key = urls.join(' ');
  const file = async (url: URL): Promise<DroppedFile> => ({ path: url.pathname.slice(1), blob: await download(url) });
  let game = games.get(key);
  if (!game) {
    game = Promise.all(urls.map(file)).then(openGame);
    game.catch(() => games.delete(key));
    games.set(key, game);
  }
  return game;
}
