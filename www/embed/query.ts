// An iframe page's query gives the player's attributes, and its fragment the scenario.

/** The page's Content-Security-Policy holds `src` and `game` to its own site. */
const ATTRIBUTES = [
  'src',
  'game',
  'autoplay',
  'loop',
  'controls',
  'overlays',
  'click-to-walk',
  'whole-room',
  'ghost',
  'aspect',
];

/**
 * Each page calls this, rather than only importing it: Vite turns a script that is all imports into script tags,
 * whose address for the embed is then wrong under a sub-path.
 */
export function followAddress(): void {
  const player = document.querySelector('walkbox-player')!;
  const followFragment = (): void => {
    if (location.hash) player.setAttribute('link', location.hash);
  };
  for (const [name, value] of new URLSearchParams(location.search)) {
    if (ATTRIBUTES.includes(name)) player.setAttribute(name, value);
  }
  followFragment();
  addEventListener('hashchange', followFragment);
}
