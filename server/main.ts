import { fileURLToPath } from 'node:url';
import { isLoopback } from './addresses';
import { readOptions, usage } from './options';
import { startServer } from './server';
import { StartFailure } from './start-failure';

async function main(): Promise<void> {
  const options = readOptions(process.argv.slice(2), process.env);
  if (options === 'help') return console.log(usage);

  // This file runs as dist/server/main.js.
  const { origin, firstShow, stop } = await startServer(
    options,
    fileURLToPath(new URL('..', import.meta.url)),
  );
  let stopping: Promise<void> | undefined;
  for (const signal of ['SIGINT', 'SIGTERM'] as const) {
    process.on(signal, () => void (stopping ??= stop().finally(() => process.exit())));
  }

  console.log(`Strapline is running. Press Ctrl-C to stop it.

  Control panel  ${origin}/
  Overlay        ${origin}/overlay/${firstShow}
  Data folder    ${options.data}
`);
  if (!isLoopback(options.host)) {
    console.error('There is no sign-in: anyone who can reach this address can change what is on air.');
  }
}

main().catch((error: unknown) => {
  console.error(error instanceof StartFailure ? error.message : error);
  process.exit(1);
});
