// The page.

import type { VNode } from 'preact';
import { PlayBar } from '../playing/PlayBar';
import { DropZone } from './DropZone';
import { GameChoice } from './GameChoice';
import { Header } from './Header';
import { Inspector } from './Inspector';
import { Library } from './Library';
import { Notices } from './Notices';
import { Stage } from './Stage';
import { Caption, Layers, Toolbar } from './StageBars';
import { Timeline } from './Timeline';
import { Welcome } from './Welcome';

export function App(): VNode {
  return (
    <>
      <Header />
      <Welcome />
      <main>
        <Toolbar />
        <Stage />
        <PlayBar />
        <Caption />
        <Timeline />
        <Layers />
      </main>
      <Inspector />
      <Library />
      <Notices />
      <GameChoice />
      <DropZone />
    </>
  );
}
