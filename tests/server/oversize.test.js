import { expect, test } from 'vitest';
import { connect, newShow, sharedServer } from '../support/server';

const server = sharedServer();
const WHY = expect.stringContaining('at most 8 MB');

/** Gives what the close event or the failed request says, which the client wipes afterwards. */
function sendTooMuch(socket) {
  socket.emit('commands', { commands: [], name: 'x'.repeat(8 * 1024 * 1024) });
  return new Promise((resolve) =>
    socket.once('disconnect', (_, { context: { code, reason, responseText } }) =>
      resolve({ code, reason, responseText }),
    ),
  );
}

test.each([[['websocket']], [['polling', 'websocket']]])(
  'the sender of a message over 8 MB is told why, by %j',
  async (transports) => {
    const { socket, heard } = await connect(server, (await newShow(server)).id, { transports });
    await expect.poll(() => socket.io.engine.transport.name).toBe('websocket');
    await socket.emitWithAck('clock');
    const context = await sendTooMuch(socket);
    expect([context.code, context.reason]).toEqual([1009, WHY]);
    expect(heard.refused).toMatchObject([{ status: 413, detail: WHY }]);
  },
);

test('over long polling, the answer to its POST says why', async () => {
  const { socket } = await connect(server, (await newShow(server)).id, { transports: ['polling'] });
  const context = await sendTooMuch(socket);
  expect(JSON.parse(context.responseText)).toMatchObject({ status: 413, detail: WHY });
});
