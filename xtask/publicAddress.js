// A Vite plugin that writes the site's public address, if it has one, into the app's page.

export function publicAddress(address) {
  if (address && !(URL.canParse(address) && /^https?:/.test(address))) {
    throw new Error(`The public address "${address}" is not a whole one, such as https://example.org/walkbox/.`);
  }
  const tags = address ? [{ tag: 'meta', attrs: { name: 'walkbox-public-url', content: address } }] : [];
  return { name: 'public-address', transformIndexHtml: () => tags.map((tag) => ({ ...tag, injectTo: 'head' })) };
}
