// The files of a drop or of a file picker, with their folders.

import type { DroppedFile } from '../../core/types';

/** The wasm's limit on the number of files, checked here while a folder is still being listed. */
const MAX_FILES = 100_000;

export const pickedFiles = (files: Iterable<File>): DroppedFile[] =>
  Array.from(files, (blob) => ({ path: blob.webkitRelativePath || blob.name, blob }));

/** Returns a function that lists a drop's files. Call this during the `drop` event, after which the items are gone. */
export function droppedFiles({ items }: DataTransfer): () => Promise<DroppedFile[]> {
  const loose: File[] = [];
  const folders: FileSystemEntry[] = [];
  for (const item of items) {
    const entry = item.webkitGetAsEntry();
    const file = item.getAsFile();
    if (entry?.isDirectory) folders.push(entry);
    else if (file) loose.push(file);
  }
  return async () => {
    const files = pickedFiles(loose);
    for (const folder of folders) await collect(folder, files);
    return files;
  };
}

async function collect(entry: FileSystemEntry, files: DroppedFile[]): Promise<void> {
  if (files.length >= MAX_FILES) throw new Error(`There are over ${MAX_FILES} files here. Drop the game’s own folder.`);
  if (entry.isFile) {
    // One file that cannot be read, such as a broken symbolic link, need not stop the rest.
    const blob = await new Promise<File | void>((resolve) =>
      (entry as FileSystemFileEntry).file(resolve, () => resolve()),
    );
    if (blob) files.push({ path: entry.fullPath.slice(1), blob });
    return;
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  // Chromium gives a hundred entries at a time, and then none.
  for (;;) {
    const children = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (children.length === 0) return;
    for (const child of children) await collect(child, files);
  }
}
