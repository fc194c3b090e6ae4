// Bundles the TypeScript, pages and wasm into dist/ with Vite. The arguments are the names of the embeds.

import { cpSync, readdirSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { build, mergeConfig } from 'vite';
import { guideFrame } from './guide.js';
import { publicAddress } from './publicAddress.js';

const fromRoot = (...parts) => resolve(import.meta.dirname, '..', ...parts);
const pagesIn = (folder) =>
  readdirSync(fromRoot(folder))
    .filter((name) => name.endsWith('.html'))
    .map((name) => fromRoot(folder, name));

/** The oldest browsers that Walkbox is built for. Newer CSS, such as `light-dark()` and nesting, is rewritten for them. */
const OLDEST_BROWSERS = ['chrome111', 'firefox115', 'safari16.4'];

const common = {
  configFile: false,
  root: fromRoot(),
  base: './',
  logLevel: 'warn',
  build: {
    outDir: fromRoot('dist'),
    emptyOutDir: false,
    target: ['es2022', ...OLDEST_BROWSERS],
    cssTarget: OLDEST_BROWSERS,
    cssMinify: 'lightningcss',
    // Inlined assets and the preload script would each need a looser Content-Security-Policy.
    assetsInlineLimit: 0,
    modulePreload: false,
    reportCompressedSize: false,
  },
};

/** Points the source at one build of the wasm: `#wasm` is its bindings, and `@wasm` its folder. */
const wasmIn = (folder) => ({ alias: { '#wasm': fromRoot(folder, 'walkbox.js'), '@wasm': fromRoot(folder) } });

const app = {
  resolve: wasmIn('pkg'),
  plugins: [publicAddress(process.env.WALKBOX_PUBLIC_URL)],
  worker: { format: 'es' },
  build: { rollupOptions: { input: pagesIn('.') } },
};

// An embed is not built in Vite's library mode, which would inline the wasm.
const embed = (name) => ({
  resolve: wasmIn(`pkg/${name}`),
  // Vite's own form is one `new URL` inside another, which webpack takes for a request for the whole folder.
  experimental: { renderBuiltUrl: (file) => `./${file}` },
  build: {
    rollupOptions: {
      input: [fromRoot('www/player', name === 'game' ? 'game/index.ts' : 'index.ts')],
      preserveEntrySignatures: 'strict',
      output: { entryFileNames: `walkbox-${name}.js`, assetFileNames: `walkbox-${name}[extname]` },
    },
  },
});

// The same with its wasm inside, for bundlers that do not copy the file that a `new URL` names.
const inlineEmbed = (name) =>
  mergeConfig(embed(name), {
    build: {
      assetsInlineLimit: () => true,
      chunkSizeWarningLimit: Infinity,
      rollupOptions: { output: { entryFileNames: `walkbox-${name}.inline.js` } },
    },
  });

// The Node API, which reads a copy of the app's wasm from the disk.
const headless = {
  resolve: app.resolve,
  build: {
    ssr: true,
    rollupOptions: { input: [fromRoot('www/headless/index.ts')], output: { entryFileNames: 'walkbox-headless.js' } },
  },
};

/** Pages whose `import 'walkbox'` loads the shipped embed. Their scripts land one folder below it. */
const pagesOnTheEmbed = (folder, outDir, assetsDir) => ({
  root: fromRoot(folder),
  build: {
    outDir: fromRoot(outDir),
    assetsDir,
    rollupOptions: {
      input: pagesIn(folder),
      external: ['walkbox', 'walkbox/game'],
      output: { paths: { walkbox: '../walkbox-player.js', 'walkbox/game': '../walkbox-game.js' } },
    },
  },
});

rmSync(fromRoot('dist'), { recursive: true, force: true });
for (const bundle of [
  app,
  ...process.argv.slice(2).flatMap((name) => [embed(name), inlineEmbed(name)]),
  headless,
  pagesOnTheEmbed('www/embed', 'dist', 'assets'),
  { ...pagesOnTheEmbed('www/guide', 'dist/guide', ''), plugins: [guideFrame] },
]) {
  await build(mergeConfig(common, bundle));
}
cpSync(fromRoot('pkg/walkbox_bg.wasm'), fromRoot('dist/walkbox-headless.wasm'));
cpSync(fromRoot('www/demo'), fromRoot('dist/demo'), { recursive: true });
