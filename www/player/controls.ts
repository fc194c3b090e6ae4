// The bar under the picture: play, step and scrub.

import { createElement, createIcon } from './dom';
import type { Playback } from './playback';

const ICONS = {
  play: 'M4.5 2.5v11l9-5.5z',
  pause: 'M4 3h2v10H4zM10 3h2v10h-2z',
  back: 'M12 4v8L6 8zM4 4v8',
  forward: 'M4 4v8l6-4zM12 4v8',
};

export function createControls(playback: Playback): HTMLElement {
  const button = (label: string, outline: string, onClick: () => void): HTMLButtonElement => {
    const element = createElement('button', { type: 'button', 'aria-label': label, title: label }, createIcon(outline));
    element.onclick = onClick;
    return element;
  };
  const stopAt = (tick: number): void => {
    playback.pause();
    playback.goTo(tick);
  };
  const step = (by: number) => (): void => stopAt(playback.wantedTick + by);

  const isRunning = (): boolean => playback.isPlaying || playback.longSeek !== undefined;
  const stop = (): void => {
    playback.cancelSeek();
    playback.pause();
  };

  const toggle = button('Play', ICONS.play, () => (isRunning() ? stop() : playback.play()));
  const back = button('Back one tick', ICONS.back, step(-1));
  const forward = button('Forward one tick', ICONS.forward, step(1));
  const slider = createElement('input', { type: 'range', min: '0', max: '0', value: '0', 'aria-label': 'Tick' });
  const counter = createElement('span', { class: 'counter', 'aria-hidden': 'true' });
  toggle.className = 'toggle';
  slider.oninput = () => stopAt(slider.valueAsNumber);

  const showPlaying = (): void => {
    toggle.title = isRunning() ? 'Pause' : 'Play';
    toggle.setAttribute('aria-label', toggle.title);
    // The icon is changed in place. If it were replaced, a press that began on the old icon would not end in a click.
    toggle.querySelector('path')?.setAttribute('d', isRunning() ? ICONS.pause : ICONS.play);
  };
  const showTick = (): void => {
    const { tick = 0, ticks = 1 } = playback.session ?? {};
    const last = `${ticks - 1}`;
    slider.max = last;
    slider.value = `${tick}`;
    slider.style.setProperty('--done', `${tick / Math.max(1, ticks - 1)}`);
    // Figure spaces keep the slider's length steady as the count grows.
    counter.textContent = `${slider.value.padStart(last.length, '\u2007')} / ${last}`;
  };
  for (const type of ['play', 'pause', 'seeking']) playback.addEventListener(type, showPlaying);
  playback.addEventListener('frame', showTick);
  const attributes = { class: 'controls', part: 'controls', role: 'group', 'aria-label': 'Playback' };
  return createElement('div', attributes, toggle, back, forward, slider, counter);
}
