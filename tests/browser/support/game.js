// A game in a page's player, in the app or embedded, as someone who plays it meets it.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { App } from './app.js';
import { ROOT } from './harness.js';
import { commandLine, DEMO } from './scenes.js';

export const WALKTHROUGH = JSON.parse(readFileSync(join(ROOT, 'tests/scripts/walkthrough.json'), 'utf8'));
/** The walkthrough up to a tick at which the opening scene is over, and the game waits for a click. */
export const IN_HARBOUR = {
  ...WALKTHROUGH,
  ticks: 341,
  commands: WALKTHROUGH.commands.slice(0, 1),
  view: { tick: 340 },
};
/** A walk-to point on the quay, as the screen shows it at that tick. */
export const QUAY = [230, 180];

/** The last value of one of the demo's variables, as the command line plays it. */
export function lastValue(scenario, variable) {
  const rows = commandLine('trace', scenario, '--game', DEMO, '--vars').split('\n');
  return Number(rows.findLast((row) => row.split('\t')[1] === `${variable}`)?.split('\t')[2] ?? 0);
}

/** Runs in the page. */
function findInPlayer(name) {
  const controls = document.querySelector('walkbox-player').shadowRoot.querySelectorAll('button, input');
  const nameOf = (control) => control.getAttribute('aria-label') ?? control.textContent;
  return [...controls].find((control) => nameOf(control) === name && control.getClientRects().length > 0);
}

/** Runs in the page. */
function findTextInPlayer(source, selector) {
  const parts = document.querySelector('walkbox-player').shadowRoot.querySelectorAll(selector);
  return [...parts].find((part) => !part.hidden && RegExp(source).test(part.textContent))?.textContent;
}

export class Playing extends App {
  static async at(page, address) {
    await page.goto(address);
    return new Playing(page).ready();
  }

  /** Where a pixel of the game's screen is in the window. */
  async spot(x, y) {
    const box = await this.player((player) =>
      player.shadowRoot.querySelector('canvas').getBoundingClientRect().toJSON(),
    );
    return [box.x + ((x + 0.5) * box.width) / 320, box.y + ((y + 0.5) * box.height) / 200].map(Math.round);
  }

  controlInside = (name) => this.until(findInPlayer, name);
  pressInside = async (name) => (await this.controlInside(name)).click();
  seesInside = async (pattern, selector) => (await this.until(findTextInPlayer, pattern.source, selector)).jsonValue();
  paused = () => this.player((player) => player.paused);
  pause = () => this.player((player) => player.pause());
  reaches = (tick) => this.until((tick) => document.querySelector('walkbox-player').tick >= tick, tick);
  isPaused = (wanted) => this.until((wanted) => document.querySelector('walkbox-player').paused === wanted, wanted);

  /** The clicks and keys of the play so far. */
  input = async () => ((await this.scenario()).commands ?? []).filter(({ op }) => op !== 'point');

  /** Does something, and returns the command that the game is given for it. */
  async recorded(act) {
    await this.player((player) => {
      window.recorded = new Promise((done) =>
        player.addEventListener('record', (it) => done(it.detail), { once: true }),
      );
    });
    await act();
    return this.page.evaluate(() => window.recorded);
  }

  /** Clicks, lets the walk end, pauses, and returns the heroine. */
  async walk(x, y) {
    const { tick } = await this.recorded(() => this.clickAt(x, y));
    await this.reaches(tick + 2);
    await this.until(() => !document.querySelector('walkbox-player').actors()[0].moving);
    await this.pause();
    return this.actor();
  }

  /** With the dialog open. */
  async saveAs(name) {
    await (await this.controlInside('Name of the save')).type(name);
    await this.pressInside('Save');
  }

  /** Waits until the open dialog lists so many saves, and returns their names. */
  async savesListed(count) {
    const names = (count) => {
      const all = document.querySelector('walkbox-player').shadowRoot.querySelectorAll('.saves-list strong');
      return all.length === count && [...all].map((name) => name.textContent);
    };
    return (await this.until(names, count)).jsonValue();
  }

  /** Presses a button in the player that saves a file, and returns the file's text. */
  async fileFrom(name) {
    await this.page.evaluate(() => {
      window.saved = undefined;
      // A page's policy may forbid fetching the address, so the file is taken on its way there.
      URL.createObjectURL = (blob) => ((window.saved = blob), '');
      HTMLAnchorElement.prototype.click = () => {};
    });
    await this.pressInside(name);
    return (await this.until(() => window.saved)).evaluate((blob) => blob.text());
  }

  /** With the dialog open. */
  async loadFile(path) {
    await (await this.page.$('walkbox-player >>> dialog input[type=file]')).uploadFile(path);
  }
}
