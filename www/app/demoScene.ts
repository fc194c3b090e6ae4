// Scenes from the scenario files beside the demo game.

import { fetchBlob } from '../core/fetching';
import { parseScenario } from '../core/scenario';
import type { Scene } from './extension';

interface SceneOptions {
  /** The id of a panel to open with the scene. */
  panel?: string;
  /** The overlays to show, in place of the file's own view. */
  overlays?: string[];
}

export function demoScene(title: string, file: string, { panel, overlays }: SceneOptions): Scene {
  const scenario: Scene['scenario'] = async () => {
    const blob = await fetchBlob(new URL(`demo/${file}.json`, document.baseURI));
    const parsed = parseScenario(await blob.text());
    return overlays ? { ...parsed, view: { overlays } } : parsed;
  };
  return { title, scenario, panel };
}
