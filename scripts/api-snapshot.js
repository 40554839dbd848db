/** Adds what is new in the public API to its snapshot. It removes nothing, so a break still fails the test. */
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { apiFacts, factsFile, storedFacts } from './api-facts.js';
import { prepare } from './prepare.js';
import { MAIN, ServerProcess } from './server-process.js';

await prepare();
const server = await new ServerProcess().start();
const document = await server.call('GET', '/openapi.json').finally(() => server.dispose());
const help = execFileSync(process.execPath, [MAIN, '--help'], { encoding: 'utf8' });

const all = storedFacts();
for (const [place, facts] of apiFacts(document, help))
  all.set(place, new Set([...(all.get(place) ?? []), ...facts]));
writeFileSync(factsFile, [...all].map(([place, facts]) => `${place}\t${[...facts].join(' ')}\n`).join(''));
