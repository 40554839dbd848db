/** Callers that write at once, each keeping count of what it sent and of what was acknowledged. */
import assert from 'node:assert/strict';
import { EventEmitter, once } from 'node:events';

/** @import { ServerProcess } from '../server-process.js' */

const SHOW = '/shows/ledger';

/**
 * @typedef {object} Writer
 * @property {(count: number) => [method: string, path: string, body: unknown]} request
 * @property {(server: ServerProcess) => Promise<number[]>} traces The count, as each part of a change has it.
 */

/**
 * A batch leaves its count in two variables, an item and the log. The item is long, so that patches are often folded.
 * @param {string} id
 * @returns {Writer}
 */
const batchWriter = (id) => ({
  request: (count) => [
    'POST',
    `${SHOW}/commands`,
    [
      { type: 'variable.add', name: `${id}.first` },
      { type: 'item.update', graphic: 'news', item: id, text: `${count} ${'word '.repeat(100)}` },
      { type: 'content.set', graphic: id, content: { template: 'lower-third', title: `${count}` } },
      { type: 'variable.add', name: `${id}.last` },
    ],
  ],
  async traces(server) {
    const variables = await server.call('GET', `${SHOW}/variables`);
    /** @type {{ items: { id: string, text: string }[] }} */
    const { items } = await server.call('GET', `${SHOW}/graphics/news/items`);
    const { entries } = await server.call('GET', `${SHOW}/log?graphic=${id}&limit=1`);
    return [
      variables[`${id}.first`] ?? 0,
      variables[`${id}.last`] ?? 0,
      parseInt(items.find((item) => item.id === id)?.text ?? ''),
      Number(entries[0].content.title),
    ];
  },
});

/** @param {number} count */
const picture = (count) => `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${count + 1} 1"/>`;

/** An upload's bytes and its entry in the show are saved one after the other. @type {Writer} */
const uploader = {
  request: (count) => ['PUT', `${SHOW}/assets/logo`, picture(count)],
  async traces(server) {
    const [{ hash, aspect }] = (await server.call('GET', `${SHOW}/assets`)).assets;
    const text = await (await fetch(`${server.origin}/files/${hash}`)).text();
    return [aspect - 1, Number(/viewBox="0 0 (\d+)/.exec(text)?.[1]) - 1];
  },
};

/** @param {ServerProcess} server */
export async function openLedger(server) {
  const ids = ['a', 'b', 'c', 'd', 'e', 'f', 'g'];
  const content = { template: 'lower-third', title: '0' };
  await server.call('POST', '/shows', { id: 'ledger' });
  await server.call('PUT', `${SHOW}/assets/logo`, picture(0));
  await server.call('POST', `${SHOW}/commands`, [
    { type: 'ticker.put', graphic: 'news', onAir: true, items: ids.map((id) => ({ id, text: '0' })) },
    ...ids.map((graphic) => ({ type: 'content.put', graphic, content, onAir: true })),
  ]);
  const accounts = [...ids.map(batchWriter), uploader].map((writer) => ({ writer, saved: 0 }));

  const progress = new EventEmitter();
  const ledger = {
    acknowledged: 0,

    /** Writes until the server is gone, or says that it is stopping. */
    write: () =>
      Promise.all(
        accounts.map(async (account) => {
          for (;;) {
            const response = await server
              .request(...account.writer.request(account.saved + 1))
              .catch(() => {});
            const text = await response?.text().catch(() => '');
            if (!response || response.status === 503) return;
            if (response.status === 429) continue;
            assert(response.ok, text);
            account.saved++;
            ledger.acknowledged++;
            progress.emit('acknowledged');
          }
        }),
      ),

    /** @param {number} count */
    async reaches(count) {
      while (ledger.acknowledged < count) await once(progress, 'acknowledged');
    },

    /** The one change of each caller that was under way may be there or not, but only whole. */
    async audit() {
      for (const account of accounts) {
        const traces = await account.writer.traces(server);
        const [count = NaN] = traces;
        assert.equal(new Set(traces).size, 1, `A change is half applied: its parts say ${traces.join(', ')}`);
        assert(count >= account.saved, `${account.saved} changes were acknowledged, and ${count} are there`);
        assert(count <= account.saved + 1, `${count} changes are there, which is more than were sent`);
        account.saved = count;
      }
    },
  };
  return ledger;
}
