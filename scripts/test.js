import { spawnSync } from 'node:child_process';
import { installBrowsers } from './browsers.js';
import { installCompanion, installCompanionNode } from './companion-tools.js';
import { prepare } from './prepare.js';
import { root } from './stamp.js';

await prepare();
await installBrowsers();
await installCompanion();
await installCompanionNode();
const args = ['node_modules/vitest/vitest.mjs', 'run', ...process.argv.slice(2)];
process.exit(spawnSync(process.execPath, args, { cwd: root, stdio: 'inherit' }).status ?? 1);
