// The mouse, a pen or a finger on the game's screen.

import type { Point } from '../../core/types';
import type { GamePlayer } from './gamePlayer';

/** A finger that stays down for this long is a right click. */
const LONG_PRESS_MS = 500;
/** In CSS pixels. A finger that goes further is pointing, and does not click. */
const TAP_SLOP = 12;

export function listenToPointer(canvas: HTMLCanvasElement, game: GamePlayer): void {
  /** The finger that is down, while it may still click. */
  let tap: { down: PointerEvent; at: Point; timer: ReturnType<typeof setTimeout> } | undefined;
  const endTap = (): void => {
    clearTimeout(tap?.timer);
    tap = undefined;
  };
  const listen = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ): void => canvas.addEventListener(type, (event) => game.takesInput && listener(event));

  listen('pointerdown', (event) => {
    event.stopPropagation();
    endTap();
    // A second finger makes it a pinch.
    if (!event.isPrimary) return;
    game.focus();
    const at = game.screenPoint(event);
    game.point(at);
    if (!at) return;
    if (event.pointerType === 'mouse') {
      // A Mac's right click may be a left one with Control.
      if (event.button === 2 || (event.button === 0 && event.ctrlKey)) game.click(at, 'right');
      else if (event.button === 0) game.click(at, 'left');
      return;
    }
    const timer = setTimeout(() => {
      endTap();
      game.click(at, 'right');
    }, LONG_PRESS_MS);
    tap = { down: event, at, timer };
  });
  listen('pointermove', (event) => {
    if (!event.isPrimary) return;
    const distance = tap && Math.hypot(event.clientX - tap.down.clientX, event.clientY - tap.down.clientY);
    if (distance && distance > TAP_SLOP) endTap();
    game.point(game.screenPoint(event));
  });
  listen('pointerup', () => {
    if (tap) game.click(tap.at, 'left');
    endTap();
  });
  listen('pointercancel', endTap);
  listen('pointerleave', () => game.point(undefined));
  listen('contextmenu', (event) => event.preventDefault());
}
