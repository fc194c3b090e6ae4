// The embed. Importing it defines `<walkbox-player>`.

import { WalkboxPlayer, type WalkboxPlayerElement } from './element';

export type { Actor, Command, Facing, PlayOptions, Rules, Scenario, View } from '../core/types';
export type { WalkboxPlayerElement, WalkboxPlayerEventMap } from './element';
export { WalkboxPlayer };

declare global {
  interface HTMLElementTagNameMap {
    'walkbox-player': WalkboxPlayerElement;
  }
}

// A page with several pasted embeds may load the script from two addresses.
if ('customElements' in globalThis && !customElements.get('walkbox-player')) {
  customElements.define('walkbox-player', WalkboxPlayer);
}
