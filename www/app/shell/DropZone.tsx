// Takes files dropped anywhere on the page.

import { signal } from '@preact/signals';
import { FileUp } from 'lucide-preact';
import type { VNode } from 'preact';
import { droppedFiles } from '../opening/dropped';
import { openFiles } from '../opening/open';

const isOver = signal(false);

function onFiles(type: 'dragenter' | 'dragover' | 'drop', handle: (data: DataTransfer) => void): void {
  addEventListener(type, (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    // By default the browser would leave the page to show the file.
    event.preventDefault();
    handle(event.dataTransfer);
  });
}

onFiles('dragenter', () => (isOver.value = true));
onFiles('dragover', (data) => {
  isOver.value = true;
  data.dropEffect = 'copy';
});
// `dragleave` comes for every element crossed, and has no related target only on leaving the page.
addEventListener('dragleave', ({ relatedTarget }) => (isOver.value &&= relatedTarget !== null));
// `dragleave` never comes from an element that was removed meanwhile. Pointer events start again once a drag is over.
addEventListener('pointermove', () => (isOver.value = false));
onFiles('drop', (data) => {
  isOver.value = false;
  openFiles(droppedFiles(data));
});

export function DropZone(): VNode | null {
  if (!isOver.value) return null;
  return (
    <div class="drop-zone">
      <FileUp size={36} aria-hidden="true" />
      <strong>Drop to open</strong>
      <span>A game’s .000 and .001, its folder, a zip, a .pak, or a saved scenario</span>
    </div>
  );
}
