/** Runs an unpacked module in Companion's own host library, as Companion's child process does, and passes on all that it says. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { InstanceWrapper, registerLoggingSink } from '@companion-module/host';

const folder = join(process.argv[2], 'companion');
const { runtime } = JSON.parse(readFileSync(join(folder, 'manifest.json'), 'utf8'));

registerLoggingSink((source, level, message) =>
  process.send({ told: 'log', args: [level, message, source] }),
);
const host = new Proxy(
  {},
  {
    get:
      (_, told) =>
      (...args) =>
        void process.send({ told, args }),
  },
);

const module = await import(pathToFileURL(join(folder, runtime.entrypoint)));
const instance = new InstanceWrapper(
  'test',
  host,
  module.default,
  module.UpgradeScripts ?? [],
  runtime.apiVersion,
);

process.on('message', async ({ id, method, args }) =>
  process.send({ id, result: await instance[method](...args) }),
);
process.send({ id: 0 });
