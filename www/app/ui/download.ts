// Hands the user a file.

/** No event says when the browser has finished reading the URL. */
const KEEP_URL_MS = 60_000;

export function download(name: string, contents: Blob | string): void {
  const href = URL.createObjectURL(typeof contents === 'string' ? new Blob([contents]) : contents);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_URL_MS);
}
