import { setTimeout as sleep } from 'node:timers/promises';
import { PostgresProcess } from '../../scripts/postgres-process.js';
import { gatherAudience } from '../audience.js';
import { atMost } from '../goals.js';
import { fillLog } from '../load/long-log.js';
import { oneVariable } from '../load/one-variable.js';
import { scenarios } from '../load/scenarios.js';
import { sendHeavy } from '../load/send.js';
import { openTakers } from '../load/takers.js';
import { lowerThird } from '../samples.js';
import { scratchFolder } from '../scratch.js';
import { launch } from '../servers/launch.js';
import { createShow, protocolOf, strapline } from '../servers/strapline.js';
import { median } from '../statistics.js';

const OTHER = 'other';
/** The show with the long log. */
const LOGGED = 'log';
const IDLE = 'the idle median';
const CARD = { card: { kind: 'content', content: lowerThird(), transition: { name: 'cut' } } };

/** @param {string} name */
const isWanted = (name) => process.env.BENCH_LOADS?.split(',').includes(name) ?? true;

async function databaseOptions() {
  if (!process.env.BENCH_POSTGRES) return [];
  const postgres = await new PostgresProcess().create();
  process.on('exit', () => postgres.abandon());
  return ['--database', await postgres.database()];
}

/** @param {number} entries */
async function launchWithLog(entries) {
  const folder = scratchFolder();
  const database = await databaseOptions();
  /** @type {import('../servers/launch.js').Contender} */
  const contender = {
    ...strapline,
    command: (port) => ({
      args: [...strapline.command(port).args.slice(0, -1), folder, '--backup-every', '0', ...database],
    }),
  };
  const first = await launch(contender);
  for (const show of [OTHER, LOGGED]) await createShow(first.call, show, CARD);
  await first.stop();
  if (isWanted('log') || isWanted('backup')) fillLog(folder, LOGGED, entries);
  return { ...(await launch(contender)), folder };
}

/**
 * @param {boolean} quick
 * @returns {Promise<import('../goals.js').Row[]>}
 */
async function takesUnderLoad(quick) {
  const { origin, call, folder, stop } = await launchWithLog(quick ? 100_000 : 1_000_000);
  const takesDuring = openTakers(origin);
  await takesDuring([LOGGED, OTHER], () => sleep(quick ? 1_000 : 3_000));

  /** @type {number[][]} */
  const idle = [];
  /** @type {Map<string, { same: number[], other: number[] }>} */
  const slowest = new Map();
  for (let round = 0; round < (quick ? 1 : 3); round++) {
    idle.push((await takesDuring([LOGGED, OTHER], () => sleep(3_000))).flat());
    for (const [key, scenario] of Object.entries(scenarios).filter(([name]) => isWanted(name))) {
      const show = key === LOGGED ? LOGGED : `${key}${round}`;
      if (show !== LOGGED) await createShow(call, show, CARD);
      const overlay = await gatherAudience(origin, protocolOf(show), 1);
      await scenario({
        show,
        origin,
        folder,
        send: (method, path, ...rest) =>
          sendHeavy(
            origin + (path.startsWith('/api') ? path : `/api/v1/shows/${show}${path}`),
            method,
            ...rest,
          ),
        async timed(name, work) {
          const [same, other] = await takesDuring([show, OTHER], work);
          const found = slowest.get(name) ?? { same: [], other: [] };
          found.same.push(Math.max(...same));
          found.other.push(Math.max(...other));
          slowest.set(name, found);
        },
      });
      overlay.leave();
    }
  }
  await stop();

  /**
   * @param {string} name
   * @param {number[]} samples
   * @param {number} [most]
   */
  const row = (name, samples, most) => ({
    name,
    unit: 'ms',
    series: [
      { name: 'Strapline', samples },
      { name: IDLE, samples: idle.map(median) },
    ],
    goals: most ? [atMost(most, IDLE)] : [],
  });
  return [
    row(
      'No load: the slowest take',
      idle.map((times) => Math.max(...times)),
    ),
    ...[...slowest].flatMap(([name, { same, other }]) => [
      row(`${name}: the slowest take in another show`, other, 20),
      row(`${name}: in the same show`, same, 40),
    ]),
  ];
}

/** @type {import('../measures.js').Measure} */
export const measure = async (quick) => [
  ...(await takesUnderLoad(quick)),
  ...(isWanted('variable') ? [await oneVariable(quick)] : []),
];
