// Scenes from the scenario files beside the demo game.

import { download } from '../core/fetching';
import { parseScenario } from '../core/scenario';
import type { Scene } from './extension';

interface Opening {
  panel?: string;
  /** These replace the file's own view. */
  overlays?: string[];
}

export function demoScene(title: string, file: string, { panel, overlays }: Opening): Scene {
  const scenario: Scene['scenario'] = async () => {
    const blob = await download(new URL(`demo/${file}.json`, document.baseURI));
    const parsed = parseScenario(await blob.text());
    return overlays ? { ...parsed, view: { overlays } } : parsed;
  };
  return { title, scenario, panel };
}
