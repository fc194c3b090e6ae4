// The bar under the picture: play, step and scrub.

import { create, icon } from './dom';
import type { Projector } from './projector';

const ICONS = {
  play: 'M4.5 2.5v11l9-5.5z',
  pause: 'M4 3h2v10H4zM10 3h2v10h-2z',
  back: 'M12 4v8L6 8zM4 4v8',
  forward: 'M4 4v8l6-4zM12 4v8',
};

export function createControls(projector: Projector): HTMLElement {
  const button = (label: string, outline: string, onclick: () => void): HTMLButtonElement =>
    Object.assign(create('button', { type: 'button', 'aria-label': label, title: label }, icon(outline)), { onclick });
  const stopAt = (tick: number): void => {
    projector.pause();
    projector.seek(tick);
  };
  const step = (by: number) => (): void => stopAt((projector.session?.tick ?? 0) + by);

  const toggle = button('Play', ICONS.play, () => (projector.isPlaying ? projector.pause() : projector.play()));
  const back = button('Back one tick', ICONS.back, step(-1));
  const forward = button('Forward one tick', ICONS.forward, step(1));
  const slider = create('input', { type: 'range', min: '0', max: '0', value: '0', 'aria-label': 'Tick' });
  const counter = create('span', { class: 'counter', 'aria-hidden': 'true' });
  toggle.className = 'toggle';
  slider.oninput = () => stopAt(slider.valueAsNumber);

  const showPlaying = (): void => {
    toggle.title = projector.isPlaying ? 'Pause' : 'Play';
    toggle.setAttribute('aria-label', toggle.title);
    // The same nodes stay, or a press that began on the old icon would not end in a click.
    toggle.querySelector('path')?.setAttribute('d', projector.isPlaying ? ICONS.pause : ICONS.play);
  };
  const showTick = (): void => {
    const { tick = 0, ticks = 1 } = projector.session ?? {};
    const last = `${ticks - 1}`;
    slider.max = last;
    slider.value = `${tick}`;
    slider.style.setProperty('--done', `${tick / Math.max(1, ticks - 1)}`);
    // Figure spaces keep the slider's length steady as the count grows.
    counter.textContent = `${slider.value.padStart(last.length, '\u2007')} / ${last}`;
  };
  projector.addEventListener('play', showPlaying);
  projector.addEventListener('pause', showPlaying);
  projector.addEventListener('frame', showTick);
  const attributes = { class: 'controls', part: 'controls', role: 'group', 'aria-label': 'Playback' };
  return create('div', attributes, toggle, back, forward, slider, counter);
}
