// Links, reports, embed code and pictures of a session. Only the app's wasm has these.

import { bugReport as rawBugReport, link as rawLink, tidyJson } from '#wasm';
import type { Session } from './session';
import type { Look, Scenario } from './types';
import { Crash, guard } from './wasm';

/** What a link opens on, besides the session's tick. */
export interface Sharing extends Look {
  note?: string;
}

export const PICTURE_TYPES = { png: 'image/png', gif: 'image/gif', svg: 'image/svg+xml' } as const;

export interface PictureOptions extends Look {
  /** Output pixels for each room pixel. */
  zoom?: number;
  /** The first and last tick of a GIF. Without them, the whole run. */
  from?: number;
  to?: number;
}

/** The scenario to save or send: with its rooms' geometry, the game's fingerprint, this tick, the look and the note. */
export function sharedScenario(session: Session, sharing: Sharing = {}): Scenario {
  const { overlays = [], actor, whole, ghost, note } = sharing;
  const carried = JSON.parse(session.handle.use((raw) => raw.carrying())) as Scenario;
  const view = { tick: session.tick, overlays: [...overlays], actor, whole, ghost };
  return { ...carried, view, note: note || undefined };
}

/** The shared scenario as the text of a file, with one command a line. */
export function scenarioFile(session: Session, sharing: Sharing = {}): string {
  const json = JSON.stringify(sharedScenario(session, sharing));
  return guard(() => tidyJson(json));
}

/** `base` with the shared scenario as its fragment. Throws if it is too long for a link. */
export function link(session: Session, sharing: Sharing = {}, base = ''): string {
  const json = JSON.stringify(sharedScenario(session, sharing));
  return base.replace(/#.*/s, '') + guard(() => rawLink(json));
}

/** Markdown with the link, versions, and the trace around this tick. */
export function bugReport(session: Session, sharing: Sharing, base: string): string {
  const json = JSON.stringify(sharedScenario(session, sharing));
  return guard(() => rawBugReport(json, base.replace(/#.*/s, '')));
}

const PLAYING = ['controls', 'autoplay', 'loop'];

const addressInHtml = (path: string, base: string): string => new URL(path, base).href.replaceAll('&', '&amp;');

/** The element with its script tag. `base` is the app's address. A scenario too long for a link goes inline. */
export function embedCode(session: Session, sharing: Sharing, base: string): string {
  const script = `<script type="module" src="${addressInHtml('walkbox-player.js', base)}"></script>`;
  const opening = `${script}\n<walkbox-player ${PLAYING.join(' ')}`;
  try {
    return `${opening} link="${link(session, sharing)}"></walkbox-player>`;
  } catch (error) {
    if (error instanceof Crash) throw error;
    const json = scenarioFile(session, sharing).replaceAll('<', '\\u003c');
    return `${opening}><script type="application/json">\n${json}</script></walkbox-player>`;
  }
}

/** An iframe of `embed.html`. Throws if the scenario is too long for a link. */
export function iframeCode(session: Session, sharing: Sharing, base: string): string {
  const address = addressInHtml(`embed.html?${PLAYING.join('&')}`, base) + link(session, sharing);
  return `<iframe src="${address}" title="Walkbox" width="640" height="444" style="border: 0"></iframe>`;
}

/** This tick as a PNG or an SVG diagram, or the run as an animated GIF. */
export function picture(session: Session, format: keyof typeof PICTURE_TYPES, options: PictureOptions = {}): Blob {
  const { whole, ghost, overlays, actor, zoom, from, to } = options;
  const bytes = session.handle.use((raw) =>
    raw.picture(format, JSON.stringify({ whole, ghost, overlays, actor, zoom, from, to })),
  ) as Uint8Array<ArrayBuffer>;
  return new Blob([bytes], { type: PICTURE_TYPES[format] });
}
