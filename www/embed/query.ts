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

const player = document.querySelector('walkbox-player')!;

function followFragment(): void {
  if (location.hash) player.setAttribute('link', location.hash);
}

for (const [name, value] of new URLSearchParams(location.search)) {
  if (ATTRIBUTES.includes(name)) player.setAttribute(name, value);
}
followFragment();
addEventListener('hashchange', followFragment);
