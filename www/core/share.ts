// Links, reports, embed code and pictures of a session. Only the app's wasm has these.

import { bugReport as rawBugReport, link as rawLink } from '#wasm';
import type { Session } from './session';
import type { Look, Scenario } from './types';
import { guard } from './wasm';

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

/** The scenario to save or send: with its rooms' geometry, the game's fingerprint, this tick, the overlays and the note. */
export function sharedScenario(session: Session, { overlays = [], actor, note }: Sharing = {}): Scenario {
  const carried = JSON.parse(session.handle.use((raw) => raw.carrying())) as Scenario;
  return { ...carried, view: { tick: session.tick, overlays: [...overlays], actor }, note: note || undefined };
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

/** HTML that embeds the session: the element with its script tag, and an iframe. `base` is the app's address. */
export function embedCode(session: Session, sharing: Sharing, base: string): { element: string; iframe: string } {
  const fragment = link(session, sharing);
  const address = (path: string): string => new URL(path, base).href.replaceAll('&', '&amp;');
  return {
    element:
      `<script type="module" src="${address('walkbox-player.js')}"></script>\n` +
      `<walkbox-player controls autoplay loop link="${fragment}"></walkbox-player>`,
    iframe:
      `<iframe src="${address('embed.html?controls&autoplay&loop')}${fragment}" ` +
      `title="Walkbox" width="640" height="444" style="border: 0"></iframe>`,
  };
}

/** This tick as a PNG or an SVG diagram, or the run as an animated GIF. */
export function picture(session: Session, format: keyof typeof PICTURE_TYPES, options: PictureOptions = {}): Blob {
  const { whole, ghost, overlays, actor, zoom, from, to } = options;
  const bytes = session.handle.use((raw) =>
    raw.picture(format, JSON.stringify({ whole, ghost, overlays, actor, zoom, from, to })),
  ) as Uint8Array<ArrayBuffer>;
  return new Blob([bytes], { type: PICTURE_TYPES[format] });
}
