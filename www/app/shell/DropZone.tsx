// Takes files dropped anywhere on the page.

import { signal } from '@preact/signals';
import { FileUp } from 'lucide-preact';
import type { VNode } from 'preact';
import { droppedFiles } from '../opening/dropped';
import { openFiles } from '../opening/open';

const isOver = signal(false);
/** The innermost element that the drag came to last. */
let entered: EventTarget | undefined;

function onFiles(type: 'dragenter' | 'dragover' | 'drop', handle: (data: DataTransfer, event: Event) => void): void {
  addEventListener(type, (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    // By default the browser would leave the page to show the file.
    event.preventDefault();
    handle(event.dataTransfer, event);
  });
}

onFiles('dragenter', (_, event) => {
  [entered] = event.composedPath();
  isOver.value = true;
});
onFiles('dragover', (data) => {
  isOver.value = true;
  data.dropEffect = 'copy';
});
// Between two elements, `dragenter` comes before `dragleave`. So to leave the last one entered is to leave the page.
// `relatedTarget` would say the same, but older Safari leaves it null.
addEventListener('dragleave', (event) => {
  if (event.composedPath()[0] === entered) isOver.value = false;
});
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
      <span>A game’s .000 and .001, its folder, a zip, a .pak, a saved scenario, or a floor from another program</span>
    </div>
  );
}
