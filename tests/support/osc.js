import { once } from 'node:events';
import { Client, Server } from 'node-osc';

/** Starts a server with OSC, and plays the controller that drives it and hears its feedback. */
export async function startWithOsc(server, args = []) {
  const ear = new Server(0, '127.0.0.1');
  await once(ear, 'listening');
  const heard = [];
  ear.on('message', (message) => heard.push(message));
  await server.start({ args: ['--osc-port', '0', '--osc-feedback', `127.0.0.1:${ear.port}`, ...args] });
  const client = new Client('127.0.0.1', server.oscPort);
  return {
    heard,
    send: (...message) => client.send(...message),
    latest: (address) => heard.findLast(([path]) => path === address)?.[1],
    close: () => Promise.all([client.close(), ear.close()]),
  };
}
