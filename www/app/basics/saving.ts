// Saving what is on the stage as a file.

import { signal } from '@preact/signals';
import { download } from '../../core/download';
import { fetchBlob } from '../../core/fetching';
import type { Game } from '../../core/game';
import type { Session } from '../../core/session';
import {
  type EmbedFiles,
  embedName,
  type PictureFormat,
  type PictureOptions,
  type ShareOptions,
} from '../../core/share';
import { inBackground } from '../background';
import { usesGame } from '../state/library';
import { withProgress } from '../state/notices';
import { playback, session } from '../state/stage';
import { note, panelId } from '../state/view';

/** The game that the user has asked to put in web pages. Another game must be asked for afresh. */
export const gameForPages = signal<Game>();

/** Pauses first, so that the stage still shows the tick that is being shared. */
export function pausedSharing(): [Session, ShareOptions] {
  playback.pause();
  playback.cancelSeek();
  const current = session.peek();
  if (!current) throw new Error('There is nothing on the stage yet.');
  const { whole, ghost, overlays, actor } = playback.settings;
  return [current, { whole, ghost, overlays, actor, note: note.peek() }];
}

function save(extension: string, make: (current: Session, sharing: ShareOptions) => Promise<Blob>): void {
  void withProgress('Saving…', async () => {
    const [current, sharing] = pausedSharing();
    const { room } = current.scenario;
    download(`walkbox${room === undefined ? '' : `-room-${room}`}.${extension}`, await make(current, sharing));
  });
}

export const saveScenario = (): void =>
  save('json', (current, sharing) => inBackground('Saving…', current, 'scenarioFile', sharing));

export const saveTrace = (): void => save('tsv', (current) => inBackground('Tracing…', current, 'trace'));

export function savePicture(format: PictureFormat, options: PictureOptions): void {
  save(format, (current, { whole, ghost, overlays, actor }) => {
    const look = { whole, ghost, overlays, actor, ...options };
    return inBackground(`Making the ${format.toUpperCase()}…`, current, 'picture', format, look);
  });
}

async function fetchEmbed(name: string): Promise<EmbedFiles> {
  const fetchPart = (extension: string): Promise<Blob> => fetchBlob(new URL(`${name}.${extension}`, document.baseURI));
  const [script, wasm] = await Promise.all([fetchPart('js'), fetchPart('wasm')]);
  return { script: await script.text(), wasm: await wasm.arrayBuffer() };
}

export function saveWebPage(): void {
  save('html', async (current, sharing) => {
    const { scenario, game, tick } = current;
    const hasArt = game !== undefined && game === gameForPages.peek() && usesGame(scenario);
    if (current.isPlay && !hasArt) {
      panelId.value = 'share';
      throw new Error('A play runs only with its game. To put that in the page, switch on “With the whole game”.');
    }
    const files = await fetchEmbed(embedName(current));
    return inBackground('Making the page…', { scenario, game, tick }, 'webPage', sharing, files, hasArt);
  });
}
