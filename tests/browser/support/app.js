// The app as a user meets it: controls by their names, and the stage by room pixels.

import { readFileSync } from 'node:fs';
import { basename } from 'node:path';

const POLLING = { polling: 25 };

/** Runs in the page. A name is a string to equal, or `{ start }`. */
function findControl(name, scope) {
  const nameOf = (control) => control.ariaLabel ?? (control.labels?.[0] ?? control).textContent;
  const fits = (text) => (name.start ? text.startsWith(name.start) : text === name);
  const controls = document.querySelectorAll(`${scope} :is(button, input, select, textarea, a)`);
  return [...controls].find(
    (control) => fits(nameOf(control).trim()) && !control.disabled && control.checkVisibility(),
  );
}

/** Runs in the page: the colour of each room pixel that the canvas shows, as hex. */
function readStage(width, height) {
  const canvas = document.querySelector('walkbox-player').shadowRoot.querySelector('canvas');
  const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
  const middle = (index, count, side) => Math.floor(((index + 0.5) * side) / count);
  let colours = '';
  for (let index = 0; index < width * height; index++) {
    const x = middle(index % width, width, canvas.width);
    const at = 4 * (middle(Math.floor(index / width), height, canvas.height) * canvas.width + x);
    colours += ((data[at] << 16) | (data[at + 1] << 8) | data[at + 2]).toString(16).padStart(6, '0');
  }
  return colours;
}

export class App {
  constructor(page) {
    this.page = page;
  }

  static async at(page, address) {
    await page.goto(address);
    return new App(page).ready();
  }

  async ready() {
    await this.page.waitForSelector('walkbox-player');
    await this.player((player) => player.ready);
    return this.idle();
  }

  async idle() {
    await this.until(() => !document.querySelector('.working'));
    return this;
  }

  async reload() {
    await this.page.reload();
    return this.ready();
  }

  until = (condition, ...values) => this.page.waitForFunction(condition, POLLING, ...values);
  player = (use, ...values) => this.page.$eval('walkbox-player', use, ...values);
  control = (name, scope = 'body') => this.until(findControl, name, scope);
  has = async (name) => this.page.evaluate(`!!(${findControl})(${JSON.stringify(name)}, 'body')`);
  text = (selector) => this.page.$$eval(selector, (all) => all.map((one) => one.textContent).join('\n'));
  trace = () => this.player((player) => player.trace());
  scenario = () => this.player((player) => player.scenario);
  tick = () => this.player((player) => player.tick);
  actors = () => this.player((player) => player.actors());
  actor = async (id = 1) => (await this.actors()).find((actor) => actor.id === id);

  /** Waits until the text of something that `selector` finds matches, and returns it. */
  async sees(pattern, selector = 'body') {
    const find = (source, selector) =>
      [...document.querySelectorAll(selector)].map((one) => one.textContent).find((text) => RegExp(source).test(text));
    return (await this.until(find, pattern.source, selector)).jsonValue();
  }

  async press(name, scope) {
    const control = await this.control(name, scope);
    // On a phone the stage stays on top of what scrolls, and only this scrolls clear of it.
    await control.evaluate((element) => {
      element.scrollIntoView({ block: 'nearest', inline: 'nearest' });
      const { left, right, top, bottom } = element.getBoundingClientRect();
      const cover = document.elementFromPoint((left + right) / 2, (top + bottom) / 2)?.closest('.notice');
      if (cover && !cover.contains(element)) cover.querySelector('[aria-label=Dismiss]')?.click();
    });
    await control.click();
  }

  /** Opens a task, or a panel under whichever task has it. */
  async tab(title) {
    const findTask = (title) =>
      [...document.querySelectorAll('.tabs button')].find((tab) =>
        [tab.textContent, ...tab.title.split(', ')].includes(title),
      );
    const task = await this.until(findTask, title);
    const [name, panels] = await task.evaluate((tab) => [tab.textContent, tab.title.split(', ')]);
    await this.press(name, '.tabs');
    if (panels.length > 1) await this.press(panels.includes(title) ? title : panels[0], '.subtabs');
  }

  async enter(name, value) {
    const field = await this.control(name);
    await field.focus();
    await field.evaluate((input) => input.select());
    await field.type(`${value}`);
    await field.press('Tab');
  }

  async choose(name, value) {
    await (await this.control(name)).select(`${value}`);
  }

  /** Gives files to the picker. */
  async open(...paths) {
    const input = await this.page.$('input[type=file][multiple]');
    await input.evaluate((picker) => {
      window.picked = new Promise((done) => picker.addEventListener('change', () => done(), { once: true }));
    });
    await input.uploadFile(...paths);
    await this.page.evaluate(() => window.picked);
    await this.painted();
    await this.idle();
  }

  /** Drops files on the page. */
  async drop(...paths) {
    const files = paths.map((path) => [basename(path), readFileSync(path).toString('base64')]);
    await this.page.evaluate((files) => {
      const dataTransfer = new DataTransfer();
      for (const [name, base64] of files) {
        dataTransfer.items.add(new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], name));
      }
      for (const type of ['dragenter', 'dragover', 'drop']) {
        document.body.dispatchEvent(new DragEvent(type, { dataTransfer, bubbles: true, cancelable: true }));
      }
    }, files);
    await this.idle();
  }

  async enterRoom(number) {
    await this.press({ start: `${number} ` }, '.rooms');
    await this.until((room) => document.querySelector('walkbox-player').scenario.room === room, number);
    await this.seek(0);
  }

  /** Pauses on a tick, once the page has been laid out for it. */
  async seek(tick) {
    await this.player((player, tick) => (player.pause(), player.seek(tick)), tick);
    await this.painted();
  }

  painted = () =>
    this.page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));

  /** Where a pixel of the 320 × 200 view is in the window. */
  async spot(x, y) {
    const box = await (await this.page.$('.stage-frame')).boundingBox();
    return [box.x + ((x + 0.5) * box.width) / 320, box.y + ((y + 0.5) * box.height) / 200].map(Math.round);
  }

  clickAt = async (x, y) => this.page.mouse.click(...(await this.spot(x, y)));
  hover = async (x, y) => this.page.mouse.move(...(await this.spot(x, y)));

  async drag(from, to) {
    await this.hover(...from);
    await this.page.mouse.down();
    await this.page.mouse.move(...(await this.spot(...to)), { steps: 3 });
    await this.page.mouse.up();
  }

  /** Clicks, skips to the end of the walk, and returns the actor. */
  async walkTo(x, y) {
    await this.clickAt(x, y);
    await this.player((player) => (player.pause(), player.seek(player.ticks)));
    return this.actor();
  }

  /** Waits while the page plays, until actor 1 stands at a point. */
  async arrivesAt(x, y) {
    const isThere = (x, y) => {
      const [actor] = document.querySelector('walkbox-player').actors();
      return actor.x === x && actor.y === y && !actor.moving;
    };
    await this.until(isThere, x, y);
  }

  async picture() {
    await this.painted();
    return this.page.evaluate(readStage, 320, 200);
  }

  /** Presses Cancel, from inside the page, as soon as work with that label offers it. Gives a function that waits for that. */
  cancelWhenOffered(label) {
    const watch = (label) => {
      window.cancelled = new Promise((done) => {
        const observer = new MutationObserver(() => {
          const cancel = document.querySelector('.working button');
          if (!cancel?.parentElement.textContent.includes(label)) return;
          observer.disconnect();
          cancel.click();
          done();
        });
        observer.observe(document.body, { childList: true, subtree: true, characterData: true });
      });
    };
    return this.page.evaluate(watch, label).then(() => () => this.page.evaluate(() => window.cancelled));
  }

  /** Presses a button that copies, and returns what is on the clipboard. */
  async copy(name, scope) {
    await this.page.evaluate(() => {
      // What the browser is handed is watched, since tests that run at once would share one real clipboard.
      navigator.clipboard.writeText = async (text) => void (window.copied = text);
      window.copied = undefined;
    });
    await this.press(name, scope);
    return (await this.until(() => window.copied)).jsonValue();
  }

  /** Presses a button that saves, and returns the file's name and bytes. */
  async save(name) {
    await this.page.evaluate(() => {
      window.saved = undefined;
      HTMLAnchorElement.prototype.click = async function () {
        window.saved = { name: this.download, bytes: (await (await fetch(this.href)).bytes()).toBase64() };
      };
    });
    await this.press(name);
    const saved = await (await this.until(() => window.saved)).jsonValue();
    return { name: saved.name, bytes: Buffer.from(saved.bytes, 'base64') };
  }

  /** Waits until the browser's store holds something under `key` that includes `text`. */
  async stored(key, text = '') {
    const holds = (key, text) =>
      new Promise((resolve) => {
        indexedDB.open('walkbox').onsuccess = ({ target: { result: base } }) => {
          const request = base.transaction('last').objectStore('last').get(key);
          request.onsuccess = () => (
            base.close(),
            resolve(!!request.result && (request.result.value.json ?? '').includes(text))
          );
        };
      });
    await this.until(holds, key, text);
  }
}
