// Writes a self-contained .d.ts file for the Node API, and for each embed that is named on the command line.

import { writeFileSync } from 'node:fs';
import { generateDtsBundle } from 'dts-bundle-generator';

const entries = [
  { filePath: 'www/player/index.ts', output: { noBanner: true, inlineDeclareGlobals: true } },
  { filePath: 'www/headless/index.ts', output: { noBanner: true } },
];
const [element, headless] = generateDtsBundle(entries, { preferredConfigPath: 'tsconfig.json' });

for (const embed of process.argv.slice(2)) writeFileSync(`dist/walkbox-${embed}.d.ts`, element);
writeFileSync('dist/walkbox-headless.d.ts', headless);
