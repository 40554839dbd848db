import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import envPaths from 'env-paths';
import { StartFailure } from './start-failure';

export interface Options {
  port: number;
  host: string;
  data: string;
  /** The folder whose files sources may read. */
  watch: string | undefined;
}

const flags = {
  port: { type: 'string' },
  host: { type: 'string' },
  data: { type: 'string' },
  watch: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
} as const;

const defaults = {
  port: '4600',
  host: '127.0.0.1',
  data: envPaths('strapline', { suffix: '' }).data,
  watch: '',
};

export const usage = `Usage: npm start -- [options]

  --port NUMBER   The port to listen on; 0 takes a free one (default ${defaults.port})
  --host ADDRESS  The address to listen on (default ${defaults.host})
  --data FOLDER   Where shows are kept (default ${defaults.data})
  --watch FOLDER  A folder whose files sources may read, as file:NAME

Each option can also be set in the environment, such as STRAPLINE_PORT.`;

function parse(args: string[]) {
  const { values, tokens } = parseArgs({ args, options: flags, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind === 'option-terminator') continue;
    if (token.kind === 'positional' || !Object.hasOwn(flags, token.name)) {
      const given = token.kind === 'positional' ? token.value : token.rawName;
      throw new StartFailure(
        `"${given}" is not an option; Strapline takes --port, --host, --data and --watch.`,
      );
    }
    if (token.name !== 'help' && (!token.value || token.value.startsWith('--'))) {
      throw new StartFailure(`${token.rawName} needs a value.`);
    }
  }
  return values;
}

/** A flag wins over its twin in the environment. */
export function readOptions(args: string[], env: NodeJS.ProcessEnv): Options | 'help' {
  const values = parse(args);
  if (values.help) return 'help';
  const read = (name: keyof Options) =>
    String(values[name] ?? (env[`STRAPLINE_${name.toUpperCase()}`] || defaults[name]));
  const port = read('port');
  if (!/^\d{1,5}$/.test(port) || Number(port) > 65_535) {
    throw new StartFailure(`--port takes a number from 0 to 65535, not "${port}".`);
  }
  // npm runs a script in the project's folder, and names the one where the user typed it.
  const folder = (name: keyof Options) => resolve(env.INIT_CWD ?? '.', read(name));
  const watch = read('watch') ? folder('watch') : undefined;
  if (watch && !statSync(watch, { throwIfNoEntry: false })?.isDirectory())
    throw new StartFailure(`--watch takes a folder, and there is none at ${watch}.`);
  return { port: Number(port), host: read('host'), data: folder('data'), watch };
}
