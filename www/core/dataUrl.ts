// Files that are written into a page or a script.

/** The contents of a base64 `data:` address. Unlike `fetch`, this needs nothing of a Content-Security-Policy. */
export function bytesIn({ protocol, pathname }: URL): Uint8Array<ArrayBuffer> | undefined {
  const start = protocol === 'data:' ? /^[^,]*;base64,/.exec(pathname)?.[0].length : undefined;
  if (start === undefined) return undefined;
  const text = atob(pathname.slice(start));
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}
