// Saves a file through the browser's downloads.

/** No event says when the browser has finished reading the URL. */
const KEEP_URL_MS = 60_000;

export function download(name: string, contents: Blob | string): void {
  const href = URL.createObjectURL(typeof contents === 'string' ? new Blob([contents]) : contents);
  const link = Object.assign(document.createElement('a'), { href, download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_URL_MS);
}
