import { execFile } from 'node:child_process';
import { MAIN } from '../../scripts/server-process.js';

/** Runs a program to its end, with none of the tester's own settings or proxies. */
export const runProgram = (file, args, env = {}) =>
  new Promise((resolve) =>
    execFile(
      file,
      args,
      { env: { PATH: process.env.PATH, ...env }, timeout: 30_000 },
      (error, stdout, stderr) => resolve({ code: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    ),
  );

export const strapline = (args, env) => runProgram(process.execPath, [MAIN, ...args], env);
