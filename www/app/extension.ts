// What a kind of floor adds to the app. Each folder with a `plugin.tsx` exports one `Plugin` as its default.
// The functions here may read signals, and the page follows them.

import type { LucideIcon } from 'lucide-preact';
import type { ComponentType } from 'preact';
import type { FileRole } from '../core/importing';
import type { DroppedFile, Point, Scenario, Shape } from '../core/types';

export interface Conditional {
  /** Whether to offer this for the stage as it is now. By default it always is offered. */
  isAvailable?: () => boolean;
}

/** The inspector has one tab for each of these. */
export type TaskName = 'Actors' | 'Floor' | 'Walks' | 'Scripts' | 'Share';

/** A page of the inspector, under the tab of its task. */
export interface Panel extends Conditional {
  id: string;
  /** A word or two. */
  title: string;
  task: TaskName;
  View: ComponentType;
}

/** One press on the stage, by mouse, touch or Enter. The same object is passed until the release. */
export interface Gesture {
  start: Point;
  at: Point;
  /** Whether the pointer has gone far enough to be a drag rather than a click. */
  isDrag: boolean;
  shift: boolean;
  /** How near to a handle counts as on it, in room pixels. */
  hitRadius: number;
}

/** What the pointer does on the stage. */
export interface Tool extends Conditional {
  id: string;
  title: string;
  Icon: LucideIcon;
  /** Puts it before the other tools. */
  isLeading?: boolean;
  /** The sentence to show under the stage. */
  hint: () => string;
  press?: (gesture: Gesture) => void;
  drag?: (gesture: Gesture) => void;
  release?: (gesture: Gesture) => void;
  /** Takes a `keydown` or `keyup` while the stage has the focus, and returns whether it used the key. */
  key?: (event: KeyboardEvent) => boolean;
  /** What to draw over the room while the tool is active. */
  shapes?: () => Shape[];
}

/** A switch under the stage, for one of the wasm's overlay layers. */
export interface OverlayLayer extends Conditional {
  name: string;
  title: string;
  /** With this, the switch is joined to the one before it, and shows this in place of its title. */
  shortTitle?: string;
  /** Says how to read the layer. */
  tooltip?: string;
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

/** A way to start with no game and no file. */
export interface BlankStart {
  title: string;
  Icon: LucideIcon;
  start: () => void;
}

export interface Plugin {
  blankStart?: BlankStart;
  panels?: Panel[];
  tools?: Tool[];
  layers?: OverlayLayer[];
  scenes?: Scene[];
  /** What to draw over the room, whichever tool is active. */
  shapes?: () => Shape[];
  /** Opens files other than games and scenarios, by their role. An error thrown is shown. */
  openers?: Partial<Record<FileRole, (file: DroppedFile) => Promise<void>>>;
}
