import { io } from 'socket.io-client';
import { afterAll, beforeAll, onTestFinished } from 'vitest';
import { ServerProcess } from '../../scripts/server-process.js';

/** A server for all the tests of a file or group. With a `token` it is guarded, and its requests are an admin's. */
export function sharedServer({ args = [], node, token } = {}) {
  const server = Object.assign(new ServerProcess(), { token });
  beforeAll(() => server.start({ args: token ? ['--token', token, ...args] : args, node }));
  afterAll(() => server.dispose());
  return server;
}

/** A server for one test, not yet started. */
export function ownServer() {
  const server = new ServerProcess();
  onTestFinished(() => server.dispose());
  return server;
}

let count = 0;

/** A new, empty show. */
export async function newShow(server, settings = {}) {
  const id = `show${++count}`;
  await server.call('POST', '/shows', { id, ...settings });
  return showOn(server, id);
}

/** Requests under a show's address. */
export function showOn(server, id) {
  const under =
    (method) =>
    (path = '', body) =>
      server.call(method, `/shows/${id}${path}`, body);
  return {
    id,
    server,
    get: under('GET'),
    put: under('PUT'),
    post: under('POST'),
    patch: under('PATCH'),
    delete: under('DELETE'),
    request: (method, path, ...rest) => server.request(method, `/shows/${id}${path}`, ...rest),
    /** Creates a graphic and puts it on air. */
    air: (graphic, fields) => under('PUT')(`/graphics/${graphic}`, { ...fields, onAir: true }),
    logged: async (type) => (await under('GET')('/log')).entries.filter((entry) => entry.type === type),
  };
}

/** An upload or a thumbnail, as pages get it. */
export const servedFile = async (server, hash) =>
  Buffer.from(await (await fetch(`${server.origin}/files/${hash}`)).arrayBuffer());

/** A socket that keeps what it hears. */
export async function connect(server, show, options = {}) {
  const socket = io(server.origin, {
    auth: { show },
    transports: ['websocket'],
    forceNew: true,
    reconnection: false,
    ...options,
  });
  onTestFinished(() => void socket.disconnect());
  const heard = { snapshot: [], patch: [], shows: [] };
  socket.onAny((event, value) => (heard[event] ??= []).push(value));
  await new Promise((resolve, reject) => socket.once('snapshot', resolve).once('connect_error', reject));
  return { socket, heard };
}

/** What an overlay says of itself. */
export const outputNamed = (name) => ({
  name,
  page: 'overlay',
  host: '',
  engine: '',
  width: 1,
  height: 1,
  active: null,
  visible: true,
  roundTripMs: 0,
  clockErrorMs: 0,
});
