import { MAIN } from '../../scripts/server-process.js';
import { lowerThird } from '../samples.js';
import { scratchFolder } from '../scratch.js';
import { HOST } from './launch.js';

const SHOW = 'bench';

/**
 * @param {string} show
 * @param {string} graphic
 */
export const graphicPath = (show, graphic) => `/api/v1/shows/${show}/graphics/${graphic}`;

/**
 * Creates a show with these graphics on air.
 * @param {import('../caller.js').Call} call
 * @param {string} show
 * @param {Record<string, object>} graphics
 */
export async function createShow(call, show, graphics) {
  await call('POST', '/api/v1/shows', { id: show });
  for (const [id, settings] of Object.entries(graphics))
    await call('PUT', graphicPath(show, id), { ...settings, onAir: true });
}

/**
 * @param {string} show
 * @returns {import('../audience.js').Protocol}
 */
export const protocolOf = (show) => ({
  auth: { show },
  join: (socket) => new Promise((resolve) => socket.once('snapshot', resolve)),
  changeEvent: 'patch',
});

/** @type {import('./launch.js').Contender} */
export const strapline = {
  name: 'Strapline',
  command: (port) => ({
    args: [MAIN, '--host', HOST, '--port', `${port}`, '--data', scratchFolder()],
  }),
  healthPath: '/api/v1/health',
  setUp: (call) =>
    createShow(call, SHOW, { card: { kind: 'content', content: lowerThird(), transition: { name: 'cut' } } }),
  setPath: `${graphicPath(SHOW, 'card')}/set`,
  protocol: protocolOf(SHOW),
  overlayPath: `/overlay/${SHOW}`,
};
