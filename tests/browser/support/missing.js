// Prints the Debian package of each browser that cannot be found.

import { BROWSERS } from './browsers.js';

for (const { debianPackage, options } of BROWSERS) {
  if (!options.executablePath) console.log(debianPackage);
}
