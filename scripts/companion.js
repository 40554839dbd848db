/** `npm run companion [-- FOLDER]` builds the module's package and prints its path. `--install` only installs its packages. */
import { join, resolve } from 'node:path';
import { installCompanion } from './companion-tools.js';
import { install } from './prepare.js';
import { root } from './stamp.js';

const [given = join(root, 'release')] = process.argv.slice(2);

await install();
await installCompanion();
if (given !== '--install') {
  const { pack } = await import('../integrations/companion/pack.js');
  console.log(await pack(resolve(process.env.INIT_CWD ?? '.', given)));
  console.error('In Companion, open Modules, press "Import module package" and choose that file.');
}
