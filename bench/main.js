/** `npm run bench -- [--quick] [MEASURE...]`. The report goes to standard output, and progress to standard error. */
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { parseArgs } from 'node:util';
import { installBrowsers } from '../scripts/browsers.js';
import { fail, prepare } from '../scripts/prepare.js';
import { timeSyncs } from './disk-sync.js';
import { describeMachine } from './machine.js';
import { measures } from './measures.js';
import { installPeer } from './peers.js';
import { openScratch } from './scratch.js';
import { tableOf } from './table.js';

const LONGEST_MEASURE_MS = 600_000;
const USAGE = `Usage: npm run bench -- [--quick] [MEASURE...]\nMeasures: ${Object.keys(measures).join(', ')}`;

function readArguments() {
  try {
    const { values, positionals } = parseArgs({
      options: { quick: { type: 'boolean', default: false } },
      allowPositionals: true,
    });
    const unknown = positionals.find((name) => !Object.hasOwn(measures, name));
    if (unknown) return fail(`There is no measure "${unknown}".\n${USAGE}`);
    return { quick: values.quick, names: positionals.length > 0 ? positionals : Object.keys(measures) };
  } catch {
    return fail(USAGE);
  }
}

/**
 * In a process of its own, so that no measure inherits another's garbage or compiled code.
 * @param {string} name
 * @param {boolean} quick
 * @returns {Promise<import('./goals.js').Row[] | undefined>} Undefined if it failed.
 */
async function run(name, quick) {
  const child = fork(new URL('run-measure.js', import.meta.url), [name, quick ? 'quick' : 'full'], {
    stdio: ['ignore', 2, 2, 'ipc'],
    serialization: 'advanced',
    timeout: LONGEST_MEASURE_MS,
  });
  let rows;
  child.on('message', (message) => (rows = message));
  await once(child, 'close');
  return rows;
}

const { quick, names } = readArguments();
const needs = new Set(names.flatMap((name) => measures[name] ?? []));
await prepare();
for (const need of needs) await (need === 'browser' ? installBrowsers() : installPeer(need));
openScratch();

const rows = [];
const failed = [];
const syncTimes = [];
for (const name of names) {
  syncTimes.push(...(await timeSyncs()));
  const began = performance.now();
  const result = await run(name, quick);
  if (result) rows.push(...result);
  else failed.push(name);
  const seconds = Math.round((performance.now() - began) / 1_000);
  console.error(`${name}: ${result ? 'done in' : 'failed after'} ${seconds} s`);
}

console.log(`\n${tableOf(rows)}\n\n${describeMachine(syncTimes)}`);
if (quick) console.log('\nA quick run: too few samples to quote.');
if (failed.length > 0) fail(`\nNot measured: ${failed.join(', ')}.`);
