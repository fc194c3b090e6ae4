// The address that links and embed code point at, and whether anyone else can reach it.

import { computed, signal } from '@preact/signals';
import { readPreference, writePreference } from '../../core/preferences';

const LOCAL_HOSTS = [
  // A name with no dot, or one of the endings that are kept for private use.
  /^[^.:]*$|\.(localhost|local|lan|internal|home\.arpa)$/,
  // Loopback, private and link-local addresses.
  /^(0\.0|127\.\d+|10\.\d+|192\.168|169\.254|172\.(1[6-9]|2\d|3[01]))\.\d+\.\d+$/,
  /^\[(::1?\]|f[cd]\w\w:|fe80:)/,
];

/** An app's address as people type it, made whole. Undefined if it is none. */
function tidyAddress(typed: string | undefined): string | undefined {
  if (!typed || /\s/.test(typed)) return undefined;
  try {
    const url = new URL(typed.includes('://') ? typed : `https://${typed}`);
    // Without its slash, the embed's files would be looked for one folder too high.
    const path = /(\/|\.html?)$/.test(url.pathname) ? url.pathname : `${url.pathname}/`;
    return /^https?:$/.test(url.protocol) ? url.origin + path : undefined;
  } catch {
    return undefined;
  }
}

/** The address that the site was built for. */
export const builtAddress = tidyAddress(
  document.querySelector<HTMLMetaElement>('meta[name=walkbox-public-url]')?.content,
);

/** The one that the user gave, which comes first. */
export const chosenAddress = signal(tidyAddress(readPreference('public-address')));

/** Throws if `typed` is no address. An empty one is forgotten. */
export function chooseAddress(typed: string): void {
  const address = tidyAddress(typed.trim());
  if (typed.trim() && !address) throw new Error(`“${typed}” is not an address, such as https://example.org/walkbox/.`);
  chosenAddress.value = address;
  writePreference('public-address', address);
}

export const sharingAddress = computed(
  () => chosenAddress.value ?? builtAddress ?? location.origin + location.pathname + location.search,
);

/** The host of the sharing address, if that works only on this machine or its network. */
export const localHost = computed(() => {
  const { hostname } = new URL(sharingAddress.value);
  return LOCAL_HOSTS.some((pattern) => pattern.test(hostname)) ? hostname : undefined;
});
