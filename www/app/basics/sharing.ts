// Copying links, bug reports and embed code, with a word on whether they will arrive.

import { signal } from '@preact/signals';
import { download } from '../../core/download';
import type { Session } from '../../core/session';
import { SHARED_TEXTS, type SharedText } from '../../core/share';
import { inBackground } from '../background';
import { DEMO_PATH, demoGame, usesGame } from '../state/library';
import { type Notice, notify, showError } from '../state/notices';
import { panelId, preferredActorId } from '../state/view';
import { localHost, sharingAddress } from './address';
import { pausedSharing, saveWebPage } from './saving';

const NAMES: Record<SharedText, string> = {
  link: 'Link',
  cutLink: 'Link to the cut',
  bugReport: 'Bug report',
  embedCode: 'Embed code',
  iframeCode: 'Iframe',
};

/** The shortest of the common limits on a chat message. */
const CHAT_LIMIT = 2000;
/** Past these, making the text could hold the page up: characters of JSON, ticks of one actor, and ticks of a play. */
const QUICK = { characters: 100_000, ticks: 20_000, playTicks: 300 };

const LOCAL_REPORT_LINE =
  '\nThe link’s address works only where this was written. Paste the link into any Walkbox, or give it to `walkbox trace`.\n';

/** What was last copied. It is shown too, for when the clipboard is out of bounds. */
export const copied = signal<{ kind: SharedText; name: string; text: string }>();

/** Says that the text was copied, and what might keep it from working for someone else. */
function noticeFor(kind: SharedText, text: string): Notice {
  const details: string[] = [];
  let action: Notice['action'];
  // The Share panel says this itself.
  if (localHost.peek() && panelId.peek() !== 'share') {
    details.push(
      `It points at ${localHost.peek()}, which other people cannot reach. Give a public address under Share, or send a web page.`,
    );
    action = { label: 'Save as a web page', run: saveWebPage };
  }
  if (text.length > CHAT_LIMIT && kind !== 'embedCode' && kind !== 'iframeCode') {
    details.push(
      `It is ${text.length} characters, and chat programs may cut it at ${CHAT_LIMIT}. There, send it as a file.`,
    );
    const name = kind === 'bugReport' ? 'walkbox-report.md' : 'walkbox-link.txt';
    action = { label: 'Save as a file', run: () => download(name, text) };
  }
  return { kind: action ? 'warning' : 'done', topic: 'copying', text: `${NAMES[kind]} copied.`, details, action };
}

function isQuick(current: Session, kind: SharedText): boolean {
  const { tick, isPlay, scenario } = current;
  const runsFewTicks = isPlay
    ? kind !== 'bugReport' || tick < QUICK.playTicks
    : tick * current.actors().length < QUICK.ticks;
  return runsFewTicks && JSON.stringify(scenario).length < QUICK.characters;
}

async function copy(kind: SharedText): Promise<void> {
  const [current, sharing] = pausedSharing();
  const showsDemo = current.game && current.game === demoGame.peek() && usesGame(current.scenario);
  const options = { ...sharing, gamePath: showsDemo ? DEMO_PATH : undefined };
  const base = sharingAddress.peek();
  // Safari allows copying only in the course of a click, so nothing is awaited unless it has to be.
  let text = isQuick(current, kind)
    ? SHARED_TEXTS[kind](current, options, base)
    : await inBackground('Getting it ready to copy…', current, 'text', kind, options, base);
  if (kind === 'bugReport' && localHost.peek() && text.includes('#w1-')) text += LOCAL_REPORT_LINE;
  await putOnClipboard(kind, text);
}

/** A cut replays the visit, and in a worker the play before it too, so it is never made on the page's thread. */
async function cut(): Promise<void> {
  const [current, { note }] = pausedSharing();
  const options = { note, actor: preferredActorId.peek() };
  const link = await inBackground('Cutting the walk…', current, 'text', 'cutLink', options, sharingAddress.peek());
  await putOnClipboard('cutLink', link);
}

async function putOnClipboard(kind: SharedText, text: string): Promise<void> {
  copied.value = { kind, name: NAMES[kind], text };
  try {
    await navigator.clipboard.writeText(text);
    notify(noticeFor(kind, text));
  } catch {
    panelId.value = 'share';
    notify({ kind: 'warning', text: 'The browser would not let the page copy. Copy the text from the Share panel.' });
  }
}

const copier = (kind: SharedText) => (): void => void copy(kind).catch(showError);

export const copyLink = copier('link');
export const copyBugReport = copier('bugReport');
export const copyEmbedCode = copier('embedCode');
export const copyIframe = copier('iframeCode');
export const cutWalk = (): void => void cut().catch(showError);
