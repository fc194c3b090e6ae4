// Takes files dropped anywhere on the page.

import { signal } from '@preact/signals';
import { FileUp } from 'lucide-preact';
import type { VNode } from 'preact';
import { droppedFiles } from '../opening/dropped';
import { openFiles } from '../opening/open';

/** `dragenter` and `dragleave` come for every element crossed, the new one's first. */
const depth = signal(0);

function onFiles(type: 'dragenter' | 'dragover' | 'dragleave' | 'drop', handle: (data: DataTransfer) => void): void {
  addEventListener(type, (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    // Or the browser would leave the page to show the file.
    event.preventDefault();
    handle(event.dataTransfer);
  });
}

onFiles('dragenter', () => depth.value++);
onFiles('dragover', (data) => (data.dropEffect = 'copy'));
onFiles('dragleave', () => (depth.value = Math.max(0, depth.value - 1)));
onFiles('drop', (data) => {
  depth.value = 0;
  openFiles(droppedFiles(data));
});

export function DropZone(): VNode | null {
  if (depth.value === 0) return null;
  return (
    <div class="drop-zone">
      <FileUp size={36} aria-hidden="true" />
      <strong>Drop to open</strong>
      <span>A game’s .000 and .001, its folder, a zip, a .pak, or a saved scenario</span>
    </div>
  );
}
