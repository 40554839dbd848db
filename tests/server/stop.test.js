import { statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openLedger } from '../../scripts/crash/ledger.js';
import { isPosix } from '../support/platform';
import { connect, ownServer } from '../support/server';
import { stalledListener, stalledPage } from '../support/stalled';

// A stop that something holds up is cut short, with exit code 1.
test.runIf(isPosix)(
  'SIGTERM and SIGINT stop it cleanly under writes, whatever is connected, and keep all that was acknowledged',
  async () => {
    const server = await ownServer().start();
    const ledger = await openLedger(server);
    for (const signal of ['SIGTERM', 'SIGINT']) {
      const { socket } = await connect(server, 'ledger', { reconnection: true, reconnectionDelay: 1 });
      await connect(server, 'ledger', { transports: ['polling'] });
      await stalledPage(server, 'ledger');
      await stalledListener(server, 'ledger');
      (await stalledListener(server, 'ledger')).resume();
      const writing = ledger.write();
      await ledger.reaches(ledger.acknowledged + 40);

      expect(await server.stop(signal)).toBe(0);
      await writing;
      socket.disconnect();
      expect(server.output).not.toContain('"stack"');
      // Someone who then copies the database alone has everything.
      expect(statSync(join(server.data, 'strapline.db-wal'), { throwIfNoEntry: false })?.size ?? 0).toBe(0);
      await server.start();
      await ledger.audit();
    }
  },
);
