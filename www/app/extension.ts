// What a kind of floor adds to the app. Each folder with a `plugin.tsx` exports one `Plugin` as its default.
// The functions here may read signals, and the page follows them.

import type { LucideIcon } from 'lucide-preact';
import type { ComponentType } from 'preact';
import type { DroppedFile, Point, Scenario, Shape } from '../core/types';

interface Offered {
  /** Without it, always. */
  shown?: () => boolean;
}

/** A tab of the inspector. */
export interface Panel extends Offered {
  id: string;
  /** One short word. */
  title: string;
  Icon: LucideIcon;
  View: ComponentType;
}

/** One press on the stage, by mouse, touch or Enter. The same object is passed until the release. */
export interface Gesture {
  start: Point;
  at: Point;
  /** It has gone far enough to be a drag rather than a click. */
  moved: boolean;
  shift: boolean;
  /** How near, in room pixels, counts as on a handle. */
  reach: number;
}

/** What the pointer does on the stage. */
export interface Tool extends Offered {
  id: string;
  title: string;
  Icon: LucideIcon;
  /** One sentence under the stage. */
  hint: () => string;
  press?: (gesture: Gesture) => void;
  drag?: (gesture: Gesture) => void;
  release?: (gesture: Gesture) => void;
  /** A `keydown` or `keyup` while the stage has the focus. It returns whether it used the key. */
  key?: (event: KeyboardEvent) => boolean;
  /** Painted while the tool is chosen. */
  shapes?: () => Shape[];
}

/** A switch under the stage, for one of the wasm's overlay layers. */
export interface Layer extends Offered {
  name: string;
  title: string;
  /** Shown in place of the title, on a switch that is joined to the one before it. */
  brief?: string;
  /** A tooltip that says how to read it. */
  about?: string;
  /** Of the layers in one group, only one is on at a time. */
  group?: string;
}

/** A ready-made scenario, run with the demo game. Its `view` and `note` are used. */
export interface Scene {
  title: string;
  scenario: () => Scenario | Promise<Scenario>;
  /** The id of a panel to open with it. */
  panel?: string;
}

export interface Plugin {
  panels?: Panel[];
  tools?: Tool[];
  layers?: Layer[];
  scenes?: Scene[];
  /** Painted whichever tool is chosen. */
  shapes?: () => Shape[];
  /** Files other than games and scenarios, by lower-case extension without the dot. What is thrown is shown. */
  openers?: Record<string, (file: DroppedFile) => Promise<void>>;
}
