// Links, reports, embed code and pictures of a session. Only the app's wasm has these.

import { link as rawLink, type PictureOptions as RawPictureOptions, tidyJson } from '#wasm';
import type { Session } from './session';
import type { OnFraction } from './slices';
import type { DrawOptions, Scenario } from './types';
import { Crash, callWasm } from './wasm';

/** What a link opens on, besides the session's tick. */
export interface ShareOptions extends DrawOptions {
  note?: string;
  /** For embed code: the path of the game, from the app's address, if the site has it. */
  gamePath?: string;
}

export const PICTURE_TYPES = { png: 'image/png', gif: 'image/gif', svg: 'image/svg+xml' } as const;

export type PictureFormat = keyof typeof PICTURE_TYPES;

export type PictureOptions = DrawOptions & Pick<RawPictureOptions, 'zoom' | 'from' | 'to'>;

/** The scenario to save or send: with its rooms' geometry, the game's fingerprint, this tick, the view and the note. */
export function sharedScenario(session: Session, options: ShareOptions = {}): Scenario {
  const { overlays = [], actor, whole, ghost, note } = options;
  const selfContained = {
    ...(JSON.parse(session.handle.use((raw) => raw.carrying())) as Scenario),
    floor: session.scenario.floor,
  };
  const view = { tick: session.tick, overlays: [...overlays], actor, whole, ghost };
  return { ...selfContained, view, note: note || undefined };
}

/** The shared scenario as the text of a file, with one command a line. */
export function scenarioFile(session: Session, options: ShareOptions = {}): string {
  const json = JSON.stringify(sharedScenario(session, options));
  return callWasm(() => tidyJson(json));
}

/** `base` with the shared scenario as its fragment. Throws if it is too long for a link. */
export function link(session: Session, options: ShareOptions = {}, base = ''): string {
  const json = JSON.stringify(sharedScenario(session, options));
  return base.replace(/#.*/s, '') + callWasm(() => rawLink(json));
}

/** A link to this visit to the room in a play, which needs no game. The camera follows `actor`, if one is given. */
export function cutLink(session: Session, { actor, note }: ShareOptions, base: string): string {
  const cut = JSON.parse(session.handle.use((raw) => raw.cut(actor))) as Scenario;
  const json = JSON.stringify({ ...cut, note: note || undefined });
  return base.replace(/#.*/s, '') + callWasm(() => rawLink(json));
}

/** Markdown with the link, versions, and the trace around this tick. */
export function bugReport(session: Session, options: ShareOptions, base: string): string {
  const json = JSON.stringify(sharedScenario(session, options));
  return session.handle.use((raw) => raw.bugReport(json, base.replace(/#.*/s, '')));
}

/** A play that loops is only watched. */
const playbackAttributes = ({ isPlay }: Session): string[] => ['controls', 'autoplay', ...(isPlay ? [] : ['loop'])];

/** For a game that the site lacks: its files' names, which stand for wherever the reader is going to put them. */
function gameFileNames({ game }: Session): string[] {
  const paths = game?.handle.use((raw) => raw.files()).map(({ name }) => name) ?? [];
  return paths.map((path) => encodeURIComponent(path.replace(/.*\//s, ''))).sort();
}

const addressInHtml = (path: string, base: string): string => new URL(path, base).href.replaceAll('&', '&amp;');

/** The name of the script and the wasm that play the session, less their extensions. */
export const embedName = ({ handle }: Session): string => handle.use((raw) => raw.embedName());

/** The element with its script tag. `base` is the app's address. A scenario too long for a link goes inline. */
export function embedCode(session: Session, options: ShareOptions, base: string): string {
  const address = addressInHtml(`${embedName(session)}.js`, base);
  const attributes = playbackAttributes(session);
  if (options.gamePath) attributes.push(`game="${addressInHtml(options.gamePath, base)}"`);
  else if (session.isPlay) attributes.push(`game="${gameFileNames(session).join(' ')}"`);
  const children = [
    `<p>This Walkbox player has not loaded its script, ${address}. That may be out of reach, or not allowed on this page.</p>`,
  ];
  try {
    attributes.push(`link="${link(session, options)}"`);
  } catch (error) {
    if (error instanceof Crash) throw error;
    children.unshift(
      `<script type="application/json">\n${scenarioFile(session, options).replaceAll('<', '\\u003c')}</script>`,
    );
  }
  const script = `<script type="module" src="${address}"></script>`;
  return [script, `<walkbox-player ${attributes.join(' ')}>`, ...children, '</walkbox-player>'].join('\n');
}

/** An iframe of `embed.html`, or of `game.html` for a play. Throws if the scenario is too long for a link. */
export function iframeCode(session: Session, options: ShareOptions, base: string): string {
  const { isPlay } = session;
  if (isPlay && !options.gamePath) {
    throw new Error('An iframe plays only a game that is on Walkbox’s own site. Copy the embed code instead.');
  }
  const query = [...playbackAttributes(session), ...(options.gamePath ? [`game=${options.gamePath}`] : [])];
  const address = addressInHtml(`${isPlay ? 'game' : 'embed'}.html?${query.join('&')}`, base) + link(session, options);
  const frame = isPlay ? 'height="488" allow="fullscreen"' : 'height="444"';
  return `<iframe src="${address}" title="Walkbox" width="640" ${frame} style="border: 0"></iframe>`;
}

/** Each kind of text that can be copied, and what makes it. */
export const SHARED_TEXTS = { link, cutLink, bugReport, embedCode, iframeCode };
export type SharedText = keyof typeof SHARED_TEXTS;

/** The contents of the two files that `embedName` names. */
export interface EmbedFiles {
  script: string;
  wasm: ArrayBuffer;
}

/** One HTML file that plays the shared scenario by itself. With `hasArt`, it holds the whole game. */
export function webPage(session: Session, options: ShareOptions, { script, wasm }: EmbedFiles, hasArt: boolean): Blob {
  const json = JSON.stringify(sharedScenario(session, options));
  const html = session.handle.use((raw) => raw.webPage(json, script, new Uint8Array(wasm), hasArt));
  return new Blob([html], { type: 'text/html' });
}

/** This tick as a PNG or an SVG diagram, or the run as an animated GIF. */
export function picture(session: Session, format: PictureFormat, options: PictureOptions, report: OnFraction): Blob {
  const { whole, ghost, overlays, actor, zoom, from, to } = options;
  const bytes = session.handle.use((raw) =>
    raw.picture(format, JSON.stringify({ whole, ghost, overlays, actor, zoom, from, to }), report),
  ) as Uint8Array<ArrayBuffer>;
  return new Blob([bytes], { type: PICTURE_TYPES[format] });
}
