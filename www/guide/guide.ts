// The guide's script. It takes the app's theme, and under each figure marked `data-readout` it adds the first actor's
// row of the trace and a choice of rules.

import 'walkbox';
import type { Rules, WalkboxPlayerElement } from 'walkbox';
import { readPreference } from '../core/preferences';

const RULES: Rules[] = ['grogvm', 'scummvm'];

function readout(player: WalkboxPlayerElement): HTMLElement {
  const row = document.createElement('code');
  player.addEventListener('tick', () => {
    const [actor] = player.actors();
    row.textContent = actor
      ? `x ${actor.x}  y ${actor.y}  box ${actor.box ?? '-'}  scale ${actor.scale}  facing ${actor.facing}`
      : '';
  });
  return row;
}

function rulesChoice(player: WalkboxPlayerElement): HTMLElement {
  const select = document.createElement('select');
  select.append(...RULES.map((rules) => new Option(rules)));
  select.onchange = () => {
    const { scenario } = player;
    if (scenario) player.scenario = { ...scenario, rules: select.value as Rules };
  };
  player.addEventListener('load', () => (select.value = player.scenario?.rules ?? 'grogvm'));
  const label = document.createElement('label');
  label.append('Rules ', select);
  return label;
}

function followTheme(): void {
  document.documentElement.dataset.theme = readPreference('theme') ?? '';
}

followTheme();
// The theme can be switched in another tab, or while this page waits behind the Back button.
addEventListener('storage', followTheme);
addEventListener('pageshow', followTheme);

for (const player of document.querySelectorAll<WalkboxPlayerElement>('figure[data-readout] walkbox-player')) {
  const bar = Object.assign(document.createElement('div'), { className: 'readout' });
  bar.append(readout(player), rulesChoice(player));
  player.after(bar);
}

// On a phone the list of pages scrolls sideways.
const current = document.querySelector<HTMLElement>('nav [aria-current]');
current?.closest('nav')?.scrollTo({ left: current.offsetLeft - current.offsetWidth });
