#!/usr/bin/env node
import { fileURLToPath } from 'node:url';
import { Refusal } from '../core/refusal';
import { usage } from './cli/usage';
import { StartFailure } from './errors/start-failure';
import { exitAfterOutput } from './monitoring/stdio';
import { version } from './monitoring/version';

type Program = { run: (args: string[], env: NodeJS.ProcessEnv, dist: string) => unknown };

/** Each loads only what it needs. */
const programs = new Map<string, () => Promise<Program>>([
  ['send', () => import('./cli/send')],
  ['sign-in', () => import('./cli/sign-in')],
  ['backup', () => import('./cli/backup')],
  ['restore', () => import('./cli/restore')],
  ['move', () => import('./cli/move')],
]);

async function main(args: string[]): Promise<unknown> {
  const flags = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  if (flags.includes('--help') || ['-h', 'help'].includes(args[0] ?? '')) return console.log(usage);
  if (flags.includes('--version') || args[0] === '-v') return console.log(version);
  const named = programs.get(args[0] ?? '');
  const { run } = await (named?.() ?? import('./cli/serve'));
  // This file runs as dist/server/main.js.
  return run(args.slice(named ? 1 : 0), process.env, fileURLToPath(new URL('..', import.meta.url)));
}

main(process.argv.slice(2)).catch((error: unknown) => {
  console.error(error instanceof StartFailure || error instanceof Refusal ? error.message : error);
  return exitAfterOutput(error instanceof StartFailure ? error.exitCode : 1);
});
