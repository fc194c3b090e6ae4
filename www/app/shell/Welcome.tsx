// What a newcomer sees first: what Walkbox is for, and the ways in.

import { effect, signal } from '@preact/signals';
import { FolderOpen, Footprints, Gamepad2, type LucideIcon, X } from 'lucide-preact';
import type { VNode } from 'preact';
import { blankStarts } from '../registry';
import { scenarioOrigin } from '../state/history';
import { demoGame, startPlay } from '../state/library';
import { tryOrReport } from '../state/notices';
import { session } from '../state/stage';
import { arePanelsHidden } from '../state/view';
import { Button } from '../ui/controls';

export const isWelcomeShown = signal(location.hash.length <= 1);

// It stays while the demo's rooms and scenes are looked at, and makes room for anything else.
effect(() => {
  const current = session.value;
  if (!current) return;
  const isDemoRoom = current.game === demoGame.peek() && current.scenario.room !== undefined;
  const origin = scenarioOrigin.peek();
  if (origin === 'received' || (origin === 'own' && !isDemoRoom)) isWelcomeShown.value = false;
});

function Way({ Icon, title, text }: { Icon: LucideIcon; title: string; text: string }): VNode {
  return (
    <>
      <Icon size={20} aria-hidden="true" />
      <strong>{title}</strong> <span>{text}</span>
    </>
  );
}

export function BlankStarts(): VNode {
  return (
    <>
      {blankStarts.map(({ title, Icon, start }) => (
        <Button key={title} label={title} Icon={Icon} variant="quiet" onClick={() => tryOrReport(start)} />
      ))}
    </>
  );
}

export function Welcome(): VNode {
  const demo = demoGame.value;
  return (
    <section class="welcome" aria-label="Welcome" hidden={!isWelcomeShown.value || arePanelsHidden.value}>
      <div class="welcome-words">
        <h2>Play an adventure game, rewind it, and see why its characters walk as they do.</h2>
        <div class="row">
          <span class="hint">Or build your own:</span>
          <BlankStarts />
        </div>
      </div>
      <div class="ways">
        <button class="way first" disabled={!demo} onClick={() => tryOrReport(() => startPlay(demo!))}>
          <Way Icon={Gamepad2} title="Play the demo" text="A five-minute adventure" />
        </button>
        <button class="way" onClick={() => document.getElementById('file-picker')!.click()}>
          <Way Icon={FolderOpen} title="Open your game" text="SCUMM v5 or v6" />
        </button>
        <a class="way" href="guide/index.html">
          <Way Icon={Footprints} title="See how walking works" text="A guide that moves" />
        </a>
      </div>
      <Button label="Close the welcome" Icon={X} variant="icon" onClick={() => (isWelcomeShown.value = false)} />
    </section>
  );
}
