// Filling the screen with a player, or the window where the browser allows no more.

/** Only Chromium has this. It keeps Escape for the game: a long press leaves full screen. */
interface KeyboardLock {
  keyboard?: { lock?(keys: string[]): Promise<void>; unlock?(): void };
}

export class FullScreen {
  readonly #host: HTMLElement;
  readonly #onChange: () => void;
  #fillsWindow = false;

  constructor(host: HTMLElement, onChange: () => void) {
    this.#host = host;
    this.#onChange = onChange;
    host.addEventListener('fullscreenchange', () => {
      const { keyboard } = navigator as KeyboardLock;
      // An iframe is refused the lock, and there the button still skips a cutscene.
      if (this.isOn) keyboard?.lock?.(['Escape']).catch(() => undefined);
      else keyboard?.unlock?.();
      onChange();
    });
  }

  get isAvailable(): boolean {
    return this.#host.ownerDocument.fullscreenEnabled || 'popover' in this.#host;
  }

  get isOn(): boolean {
    return this.#fillsWindow || this.#host.matches(':fullscreen');
  }

  async toggle(): Promise<void> {
    if (this.#fillsWindow) return this.#fillWindow(false);
    if (this.isOn) return this.#host.ownerDocument.exitFullscreen();
    try {
      await this.#host.requestFullscreen();
    } catch {
      // An iPhone has no full screen for elements, and an iframe may be denied it.
      if ('popover' in this.#host) this.#fillWindow(true);
    }
  }

  /** A popover lies over the whole page, whatever contains it. */
  #fillWindow(isOn: boolean): void {
    this.#fillsWindow = isOn;
    this.#host.popover = isOn ? 'manual' : null;
    if (isOn) this.#host.showPopover();
    this.#onChange();
  }
}
