// The plug-in for a game's scripts: their listings, and in a play their slots and values, and "Why?".

import type { Plugin } from '../extension';
import { queryWasm } from '../state/inspect';
import { gamePlayer, isPlay } from '../state/stage';
import { scriptedGame } from './library';
import { ObjectsPanel } from './ObjectsPanel';
import './scripts.css';
import { ScriptsPanel } from './ScriptsPanel';
import { VariablesPanel } from './VariablesPanel';
import { showScript } from './view';
import { closeQuestion } from './why';
import { whyTool } from './whyTool';

const isAvailable = (): boolean => isPlay.value;

gamePlayer.host.showHalt = () => {
  const place = queryWasm((raw) => raw.playFacts())?.halt;
  closeQuestion();
  if (place) showScript(place);
};

export default {
  panels: [
    { id: 'scripts', title: 'Scripts', task: 'Scripts', View: ScriptsPanel, isAvailable: () => !!scriptedGame.value },
    { id: 'variables', title: 'Variables', task: 'Scripts', View: VariablesPanel, isAvailable },
    { id: 'objects', title: 'Objects', task: 'Scripts', View: ObjectsPanel, isAvailable },
  ],
  tools: [whyTool],
} satisfies Plugin;
