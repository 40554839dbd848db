/** Builds and restarts on each save. Open pages then find a new build, and reload as they do after an upgrade. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { stopWithNpm } from './follow-npm.js';
import { build, install, sources } from './prepare.js';
import { MAIN } from './server-process.js';
import { hashOf } from './stamp.js';

/** @type {import('node:child_process').ChildProcess | undefined} */
let server;

async function stopServer() {
  if (server && server.exitCode === null && server.kill()) await once(server, 'exit');
  server = undefined;
}

async function restart() {
  try {
    await build();
  } catch (error) {
    return console.error(/** @type {Error} */ (error).message);
  }
  await stopServer();
  const args = ['--enable-source-maps', MAIN, ...process.argv.slice(2)];
  server = spawn(process.execPath, args, { stdio: 'inherit' });
}

for (const signal of ['SIGINT', 'SIGTERM'])
  process.on(signal, () => void stopServer().then(() => process.exit()));

stopWithNpm();
await install();
// Hashing the source takes a few milliseconds, and unlike fs.watch it sees every editor's way of saving.
for (let seen = ''; ; await sleep(300)) {
  try {
    const current = hashOf(sources);
    if (current !== seen) await restart();
    seen = current;
  } catch {
    // A file went away while it was being read; the next round sees the result.
  }
}
