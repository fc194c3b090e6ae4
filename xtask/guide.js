// A Vite plugin that puts each page of the guide, which is written as a bare fragment, into the guide's frame.

import { basename } from 'node:path';

/** The pages in reading order, each with its name in the navigation. */
const PAGES = [
  ['index.html', 'Overview'],
  ['gates.html', 'Gates'],
  ['line-boxes.html', 'Line boxes'],
  ['locks.html', 'Locks and rebuilds'],
  ['scale.html', 'Scale and speed'],
  ['limbs.html', 'Limbs and chores'],
  ['polygons.html', 'Polygon floors'],
  ['houses.html', 'Houses'],
  ['bug-to-link.html', 'From a bug to a link'],
  ['embedding.html', 'On your own page'],
];

const POLICY = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; img-src 'self' data:";

/** Shown in each figure until its element is defined. */
const NO_SCRIPT =
  '<p>This figure has not loaded its script. It needs JavaScript, and a server: a browser loads no script into a page that was opened as a file.</p>';

function frame(body, path) {
  const current = PAGES.findIndex(([file]) => file === basename(path));
  const title = /<h1>(.*?)<\/h1>/s.exec(body)?.[1];
  if (current < 0 || !title) throw new Error(`${path} needs an <h1>, and a row in xtask/guide.js.`);
  const item = ([file, name], index) =>
    `<li><a href="${file}"${index === current ? ' aria-current="page"' : ''}>${name}</a></li>`;
  const neighbourLink = (page, rel, label) =>
    page ? `<a href="${page[0]}" rel="${rel}"><small>${label}</small>${page[1]}</a>` : '';
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <meta http-equiv="Content-Security-Policy" content="${POLICY}" />
    <title>${title} · Walkbox guide</title>
    <link rel="icon" href="data:," />
    <link rel="stylesheet" href="./guide.css" />
    <script type="module" src="./guide.ts"></script>
  </head>
  <body>
    <header>
      <a class="brand" href="index.html">Walkbox <span>guide</span></a>
      <a class="app" href="../index.html">Open the app</a>
    </header>
    <nav aria-label="Pages"><ol>${PAGES.map(item).join('')}</ol></nav>
    <main>
${body.replaceAll('</walkbox-player>', `${NO_SCRIPT}$&`)}
      <footer>${neighbourLink(PAGES[current - 1], 'prev', 'Previous')}${neighbourLink(PAGES[current + 1], 'next', 'Next')}</footer>
    </main>
  </body>
</html>
`;
}

export const guideFrame = {
  name: 'guide-frame',
  transformIndexHtml: { order: 'pre', handler: (body, { filename }) => frame(body, filename) },
};
