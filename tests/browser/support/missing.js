// Prints the Debian package of each browser that cannot be found, or is too old for the tests.

import { execFileSync } from 'node:child_process';
import { BROWSERS } from './browsers.js';

function majorVersion(program) {
  const line = execFileSync(program, ['--version'], { encoding: 'utf8' });
  return Number(/\d+/.exec(line)?.[0]);
}

for (const { debianPackage, newerThan, options } of BROWSERS) {
  const program = options.executablePath;
  const isMissing = !program || (newerThan && majorVersion(program) <= newerThan);
  if (isMissing) console.log(debianPackage);
}
