// Copying and saving what is on the stage.

import { signal } from '@preact/signals';
import type { Session } from '../../core/session';
import {
  bugReport,
  embedCode,
  iframeCode,
  link,
  type PictureFormat,
  type PictureOptions,
  scenarioFile,
  type ShareOptions,
} from '../../core/share';
import { inBackground } from '../background';
import { tryOrReport, notify, withProgress } from '../state/notices';
import { playback, session } from '../state/stage';
import { note, panelId } from '../state/view';
import { download } from '../ui/download';

/** What was last copied. It is shown too, for when the clipboard is out of bounds. */
export const copied = signal<{ name: string; text: string }>();

/** Pauses first, so that the stage still shows the tick that is being shared. */
function pausedSharing(): [Session, ShareOptions] {
  playback.pause();
  const current = session.peek();
  if (!current) throw new Error('There is nothing on the stage yet.');
  const { whole, ghost, overlays, actor } = playback.settings;
  return [current, { whole, ghost, overlays, actor, note: note.peek() }];
}

async function toClipboard(name: string, text: string): Promise<void> {
  copied.value = { name, text };
  try {
    // Browsers allow this only in the course of a click, so nothing may be awaited before it.
    await navigator.clipboard.writeText(text);
    notify({ kind: 'done', text: `${name} copied.` });
  } catch {
    panelId.value = 'share';
    notify({ kind: 'warning', text: 'The browser would not let the page copy. Copy the text from the Share panel.' });
  }
}

const copier = (name: string, make: (current: Session, sharing: ShareOptions, base: string) => string) => (): void => {
  tryOrReport(() => void toClipboard(name, make(...pausedSharing(), location.href)));
};

export const copyLink = copier('Link', link);
export const copyBugReport = copier('Bug report', bugReport);
export const copyEmbedCode = copier('Embed code', embedCode);
export const copyIframe = copier('Iframe', iframeCode);

function save(
  extension: string,
  make: (current: Session, sharing: ShareOptions) => Promise<Blob | string> | string,
): void {
  void withProgress('Saving…', async () => {
    const [current, sharing] = pausedSharing();
    const { room } = current.scenario;
    download(`walkbox${room === undefined ? '' : `-room-${room}`}.${extension}`, await make(current, sharing));
  });
}

export const saveScenario = (): void => save('json', scenarioFile);
export const saveTrace = (): void => save('tsv', (current) => inBackground('Tracing…', current, 'trace'));

export function savePicture(format: PictureFormat, options: PictureOptions): void {
  save(format, (current, { whole, ghost, overlays, actor }) => {
    const look = { whole, ghost, overlays, actor, ...options };
    return inBackground(`Making the ${format.toUpperCase()}…`, current, 'picture', format, look);
  });
}
