// The dialog that makes, lists, loads and deletes saves.

import { bytesIn } from '../../../core/dataUrl';
import { releaseOf } from '../../../core/play';
import type { Session } from '../../../core/session';
import { messageOf } from '../../../core/wasm';
import { createElement } from '../../dom';
import type { GamePlayer } from '../gamePlayer';
import { row, showDialog, textButton, textElement } from '../widgets';
import { KEPT_AUTOSAVES } from './autosave';
import { captureSave, downloadSave, THUMBNAIL_SIZE } from './capture';
import { deleteSave, listSaves, type Save, writeSave } from './store';

const STORE_REFUSES = 'The browser’s storage is full or switched off.';

const nameOf = ({ name }: Save): string => name ?? 'Automatic save';

/** A canvas rather than an image, which a page's Content-Security-Policy would have to allow. */
function thumbnail(save: Save): HTMLCanvasElement {
  const canvas = Object.assign(createElement('canvas', { 'aria-hidden': 'true' }), THUMBNAIL_SIZE);
  createImageBitmap(new Blob([bytesIn(new URL(save.thumbnail)) ?? ''])).then(
    (picture) => canvas.getContext('2d')!.drawImage(picture, 0, 0),
    () => undefined,
  );
  return canvas;
}

export class SavesDialog {
  readonly element: HTMLDialogElement;
  readonly #game: GamePlayer;
  readonly #session: Session;
  readonly #name = createElement('input', {
    type: 'text',
    'aria-label': 'Name of the save',
    placeholder: 'Name this save',
    maxlength: '60',
  });
  readonly #message = createElement('div', { class: 'row outcome', role: 'status' });
  readonly #list = createElement('ul', { class: 'saves-list', 'aria-label': 'Saves' });

  constructor(root: ShadowRoot, game: GamePlayer, session: Session) {
    this.#game = game;
    this.#session = session;
    const form = createElement(
      'form',
      { class: 'row' },
      this.#name,
      textElement('button', 'Save', { class: 'primary' }),
    );
    form.onsubmit = (event) => {
      event.preventDefault();
      this.#attempt(() => this.#store(this.#capture(), 'Saved.'));
    };
    const picker = createElement('input', { type: 'file', hidden: '' });
    picker.onchange = () => this.#attempt(() => this.#loadFile(picker));
    const others = row(
      this.#button('Save as a file', () => downloadSave(this.#capture())),
      this.#button('Load a file', () => picker.click()),
      this.#button('New game', () => game.restart()),
      picker,
    );
    const hint = `Saves stay in this browser, which may clear them; a file lasts. The last ${KEPT_AUTOSAVES} automatic saves are kept.`;
    const parts = [form, this.#message, this.#list, others, textElement('p', hint, { class: 'hint' })];
    this.element = showDialog(root, 'Saves', ...parts);
    // On a phone, the keyboard would cover the list.
    if (matchMedia('(pointer: fine)').matches) this.#name.focus();
    void this.#showList();
  }

  #capture(): Save {
    return captureSave(this.#session, this.#name.value.trim() || 'Unnamed');
  }

  #say(kind: 'done' | 'problem', text: string, ...buttons: HTMLElement[]): void {
    this.#message.classList.toggle('problem', kind === 'problem');
    this.#message.replaceChildren(textElement('p', text), ...buttons);
    this.#message.scrollIntoView({ block: 'nearest' });
  }

  /** Runs `work`, and shows the cause if it fails. */
  #attempt(work: () => Promise<void> | void): void {
    new Promise((resolve) => resolve(work())).catch((error: unknown) => this.#say('problem', messageOf(error)));
  }

  #button(label: string, work: () => Promise<void> | void, attributes?: Record<string, string>): HTMLElement {
    return textButton(label, () => this.#attempt(work), attributes);
  }

  async #store(save: Save, confirmation: string): Promise<void> {
    try {
      await writeSave(save);
    } catch {
      const asFile = this.#button('Keep it as a file', () => downloadSave(save), { class: 'primary' });
      return this.#say('problem', `Not saved. ${STORE_REFUSES}`, asFile);
    }
    this.#name.value = '';
    await this.#showList();
    this.#say('done', confirmation);
  }

  async #delete(save: Save): Promise<void> {
    await deleteSave(save);
    await this.#showList();
    const undo = this.#button('Undo', () => this.#store(save, 'It is back.'));
    this.#say('done', `Deleted “${nameOf(save)}”.`, undo);
    undo.focus();
  }

  async #loadFile(picker: HTMLInputElement): Promise<void> {
    const file = picker.files?.[0];
    // Cleared so that picking the same file again sends an event.
    picker.value = '';
    if (file) this.#load(new Uint8Array(await file.arrayBuffer()));
  }

  #load(source: string | Uint8Array, save?: Save): void {
    const { saves } = this.#game;
    const loadable = saves.read(source);
    const load = (): void => saves.load(loadable, save);
    if (loadable.difference === undefined) return load();
    this.#say('problem', `${loadable.difference} It may go wrong here.`, this.#button('Load it anyway', load));
  }

  async #showList(): Promise<void> {
    const game = releaseOf(this.#session);
    try {
      const saves = await listSaves(game);
      this.#list.replaceChildren(...saves.map((save) => this.#entry(save, save.game.fingerprint !== game.fingerprint)));
    } catch {
      this.#say('problem', `${STORE_REFUSES} Saves as files still work.`);
    }
  }

  #entry(save: Save, isOfAnotherRelease: boolean): HTMLElement {
    const name = nameOf(save);
    const time = new Date(save.time).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
    const details = isOfAnotherRelease ? `${time} · another release` : time;
    const words = createElement('div', {}, textElement('strong', name), textElement('p', details, { class: 'hint' }));
    const buttons = row(
      this.#button('Load', () => this.#load(save.json, save), { 'aria-label': `Load ${name}` }),
      this.#button('File', () => downloadSave(save), { 'aria-label': `File of ${name}`, title: 'Save as a file' }),
      this.#button('Delete', () => this.#delete(save), { 'aria-label': `Delete ${name}` }),
    );
    return createElement('li', {}, thumbnail(save), words, buttons);
  }
}
