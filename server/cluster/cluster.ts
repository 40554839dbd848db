/**
 * A node's part in a cluster. The node stays correct by polling the tables; notifications from other nodes only make
 * the same things happen sooner.
 */
import { LONGEST_DELAY } from '../../schemas/plain/output-query';
import type { Services } from '../services';
import type { News } from '../store/database';
import { postgresDriver, type Postgres } from '../store/postgres/driver';
import { openPostgres } from '../store/postgres/open';
import type { Clock, Timebase } from '../time/clock';
import { Repeater } from '../time/repeat';
import { createClockSync } from './database-time';
import { Lease } from './lease';
import { NotifyListener } from './notify-listener';
import { ObsErrands } from './obs-errands';
import type { Peers } from './peers';
import { Presence } from './presence';
import { RefreshRequests } from './refresh-requests';

const POLL_MS = 400;

/** The node that last changed a show does the show's due work. Any other node steps in once the work is this late. */
const OVERDUE_MS = 300;

/** How long a node follows a show after it has heard of a delayed output, which reports twice a minute. */
const FOLLOW_MS = 2 * LONGEST_DELAY;

class Cluster implements Peers {
  readonly node: string;
  readonly hasLease: Peers['hasLease'];
  readonly #lease: Lease;
  readonly #refreshes: RefreshRequests;
  readonly #errands: ObsErrands;
  readonly #repeater = new Repeater();
  #started: { presence: Presence; listener: NotifyListener; renew: () => Promise<void> } | undefined;

  constructor(
    readonly database: Postgres,
    /** A separate pool for the lease and the clock, so that a burst of commands cannot hold them up. */
    private readonly reservedPool: Postgres,
    private readonly syncClock: () => Promise<void>,
    clock: Clock,
  ) {
    this.node = database.sender;
    this.#lease = new Lease(reservedPool);
    this.#refreshes = new RefreshRequests(database);
    this.#errands = new ObsErrands(database, clock);
    this.hasLease = this.#lease.hasLease;
  }

  isAssigned = (show: string): boolean => this.#lease.shows.has(show);

  refresh = (show: string, source: string): Promise<boolean> =>
    this.#refreshes.ask(show, source, () => this.#claims(show));

  askObs: Peers['askObs'] = (show, errand, until) =>
    this.#errands.ask(show, errand, until, async () =>
      errand.task === 'settle' ? this.#claims(show) : this.hasLease(show),
    );

  loadPresence = async (show: string): Promise<void> => this.#started?.presence.load([show]);

  async start(services: Services, origin: string): Promise<void> {
    const { shows, sources, attendance, obs, tokens, report } = services;
    const presence = new Presence(this.database, services);
    const listener = new NotifyListener(
      this.database,
      (news) => void this.#onNews(news, services, presence).catch(report),
    );
    let renewing = Promise.resolve();
    const renew = () =>
      (renewing = renewing.catch(() => undefined).then(() => this.#renew(services, origin)));
    this.#started = { presence, listener, renew };

    const { announce } = this.database;
    const publish = (show: string) => void presence.publish(show).catch(report);
    attendance.on('changed', (show, here) => here && publish(show));
    attendance.on('changed', (show, here) => {
      if (here && attendance.here(show).outputs.some(({ delayMs }) => delayMs))
        announce({ kind: 'delayed', show });
    });
    attendance.on('reload', (output, here) => here && announce({ kind: 'reload', output }));
    sources.on('status', (show, here) => here && publish(show));
    obs.on('changed', (show, here) => here && publish(show));
    obs.on('failed', (show, detail, here) => here && announce({ kind: 'obs-failed', show, detail }));
    shows.on('listChanged', (here) => here && announce({ kind: 'list' }));

    await this.#lease.forgetOldNodes();
    // Each task has its own timer, so that a slow task cannot cost the node its lease.
    await Promise.all(
      [
        renew,
        this.syncClock,
        async () => (await listener.check()) && shows.emit('listChanged', false),
        obs.here.follow,
        () => this.#catchUp(services),
        () => this.#advanceOverdue(services),
        () =>
          Promise.all([
            tokens.recheck(),
            presence.publish(),
            presence.load([...shows.cache.heads().keys()], true),
          ]),
      ].map((work) => this.#repeater.every(POLL_MS, work, report)()),
    );
  }

  async leave(): Promise<void> {
    this.#repeater.stop();
    this.#started?.listener.close();
    await this.#lease.end().catch(() => undefined);
    await this.reservedPool.close();
  }

  /** A show whose source or connection to OBS was only just added has no lease holder yet. */
  async #claims(show: string): Promise<boolean> {
    if (!this.hasLease(show)) await this.#started?.renew();
    return this.hasLease(show);
  }

  async #renew({ site, sources, webhookSender, report }: Services, origin: string): Promise<void> {
    const before = this.#lease.shows;
    site.nodes = await this.#lease.renew(origin);
    const leased = this.#lease.shows;
    for (const show of before) if (!leased.has(show)) sources.release(show);
    for (const show of leased)
      if (!before.has(show)) sources.adopt(show).catch((error) => (leased.delete(show), report(error)));
    if (leased.size > 0) webhookSender.wake();
  }

  async #catchUp({ shows }: Services): Promise<void> {
    const present = shows.cache.heads();
    if (present.size === 0) return;
    const stored = await this.database.rows<{ id: string; marks: string }>(
      `SELECT id, concat_ws(' ', created_at, revision, last_entry) AS marks FROM shows WHERE id = ANY($1)`,
      [...present.keys()],
    );
    const marks = new Map(stored.map((row) => [row.id, row.marks]));
    for (const [id, head] of present)
      if (marks.get(id) !== (head && `${head.createdAt} ${head.show.revision} ${head.lastEntry}`))
        await shows.catchUp(id);
  }

  async #advanceOverdue({ shows }: Services): Promise<void> {
    const overdue = await this.database.rows<{ id: string }>(
      'SELECT id FROM shows WHERE due_at < $1 ORDER BY due_at LIMIT 1000',
      shows.now() - OVERDUE_MS,
    );
    // A few at a time, so that people's commands still find a connection.
    const work = async () => {
      for (let show; (show = overdue.shift());) await shows.advance(show.id);
    };
    await Promise.all([work(), work(), work(), work()]);
  }

  async #onNews(news: News, services: Services, presence: Presence): Promise<unknown> {
    const { shows, sources, tokens, webhookSender, attendance, obs } = services;
    switch (news.kind) {
      case 'show':
        return shows.catchUp(news.show);
      case 'presence':
        return shows.cache.has(news.show) && presence.load([news.show]);
      case 'delayed':
        // The output may come here next, and a node knows the past only of shows that it has in memory.
        setTimeout(shows.cache.watch(news.show), FOLLOW_MS).unref();
        return shows.open(news.show);
      case 'deliveries':
        return this.hasLease(news.show) && webhookSender.wake();
      case 'list':
        return shows.emit('listChanged', false);
      case 'tokens':
        return tokens.recheck();
      case 'reload':
        return attendance.emit('reload', news.output, false);
      case 'refresh':
        return (
          this.hasLease(news.show) &&
          this.#refreshes.run(news.errand, () =>
            sources.refresh(news.show, news.source).then(() => presence.publish(news.show)),
          )
        );
      case 'obs-errand':
        return (
          this.hasLease(news.show) &&
          this.#errands.run(news, () =>
            obs.here.run(news.show, news.errand).finally(() => presence.publish()),
          )
        );
      case 'obs-done':
        return this.#errands.answered(news);
      case 'obs-failed':
        return obs.emit('failed', news.show, news.detail, false);
      case 'refreshed':
        return this.#refreshes.answered(news.errand);
    }
  }
}

export async function joinCluster(url: string, time: Timebase): Promise<Cluster> {
  const database = await openPostgres(url);
  const reservedPool = postgresDriver(url, database.sender, 2);
  const syncClock = createClockSync(reservedPool, time);
  await syncClock(6);
  return new Cluster(database, reservedPool, syncClock, time.now);
}
