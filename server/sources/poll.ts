import { equal } from '../../core/equal';
import { Refusal } from '../../core/refusal';
import { findOfKind } from '../../core/show/graphics';
import { findSource } from '../../core/sources/edit';
import { fieldsReadBy } from '../../core/sources/targets';
import type { Delivery } from '../../schemas/commands/table';
import type { SourceStatus } from '../../schemas/events';
import type { ClockStop } from '../../schemas/graphics/match/feed';
import type { Instant, Milliseconds } from '../../schemas/plain/duration';
import { withoutKeysOf } from '../../schemas/plain/address-keys';
import type { Show, Source } from '../../schemas/state';
import type { Peers } from '../cluster/peers';
import type { Meter } from '../monitoring/meter';
import { Outage } from '../outbound/request';
import type { Shows } from '../shows/shows';
import type { Typesetter } from '../text/typesetter';
import { ClockWatch } from './clock-watch';
import { takeReading, type Reading, type ReadingParts } from './reading';
import { delayAfter, gapBetweenPolls, isFile } from './timing';

export interface PollParts extends ReadingParts {
  shows: Shows;
  peers: Peers;
  meter: Meter;
  typesetter: Typesetter;
  report: (error: unknown) => void;
}

/** After a poll that this server, and not the source, was unable to make. */
const RETRY_MS = 2_000;

/** Pictures come many at a time, and one poll serves them all. */
const UPLOADS_SETTLE_MS = 700;

/** How many new stories go in with one command, which a take may have to wait for. */
const PART = 500;

/** Whether the same answer as last time could change the show: a story may have grown too old, or lost its twin. */
const mayDiffer = ({ goodAt, failure, settings, entries }: Source): boolean =>
  goodAt === null || failure !== null || settings.maxAge !== null || entries.some(({ twin }) => twin);

/** Each part is a whole delivery, with more of the new stories than the one before. */
function* inParts(delivery: Delivery, { entries }: Source): Generator<Delivery> {
  if ('stories' in delivery) {
    const known = new Set(entries.flatMap(({ story }) => [story.id, story.text]));
    const held = new Set(delivery.stories.filter(({ id, text }) => !known.has(id) && !known.has(text)));
    while (held.size > PART) {
      for (const story of [...held].slice(0, PART)) held.delete(story);
      yield { stories: delivery.stories.filter((story) => !held.has(story)) };
    }
  }
  yield delivery;
}

class Overtaken extends Error {}

/** A delivery may wait in the queue, or beside it, while a person gives the source another address or other fields. */
function requireUnchanged(source: Source, read: Show, found: Show): void {
  const settings = found.sources.find(({ id }) => id === source.id)?.settings;
  if (!equal(settings, source.settings) || !equal(fieldsReadBy(source, read), fieldsReadBy(source, found)))
    throw new Overtaken();
}

/** An answer may repeat the address that it was asked at, key and all. What is undefined is left out. */
const withoutKeys = <Told extends object>(url: string, told: Told): Told =>
  JSON.parse(JSON.stringify(told), (_, value: unknown) =>
    typeof value === 'string' ? withoutKeysOf(url, value) : value,
  ) as Told;

/** One source with one set of settings, polled until it is stopped. Polls never overlap. */
export class Poll {
  status: SourceStatus = { error: null, checkedAt: null, succeededAt: null, nextAt: null };

  readonly #abort = new AbortController();
  readonly #clocks = new ClockWatch((stop) => this.#whenCaughtUp(stop));
  #isRetired = false;
  #last: Reading | undefined;
  /** The source's values or entries as the last delivery left them. */
  #delivered: unknown;
  #failures = 0;
  #timer: NodeJS.Timeout | undefined;
  #uploads: Show['assets'] | undefined;
  #uploadTimer: NodeJS.Timeout | undefined;
  #running: Promise<void> = Promise.resolve();
  #queued: Promise<void> | undefined;

  constructor(
    private readonly show: string,
    private readonly source: string,
    private readonly parts: PollParts,
    private readonly changed: () => void,
  ) {}

  /** Resolves when a poll that began after this call has ended. Callers who wait together share one. */
  refresh(): Promise<void> {
    return (this.#queued ??= this.#running.then(() => {
      this.#queued = undefined;
      return (this.#running = this.#poll().catch((error: unknown) => {
        this.parts.report(error);
        this.#again(RETRY_MS);
      }));
    }));
  }

  takeOverClocks(source: Source): void {
    this.#clocks.takeOver(source);
  }

  /** A row that lacks its picture gets it soon after the upload, and need not wait for the next poll. */
  noteUploads({ assets }: Show): void {
    const isNew = this.#uploads !== undefined && this.#uploads !== assets;
    this.#uploads = assets;
    if (!isNew || this.#abort.signal.aborted) return;
    clearTimeout(this.#uploadTimer);
    this.#uploadTimer = setTimeout(() => {
      if (this.status.report?.warnings && this.status.error === null) void this.refresh();
    }, UPLOADS_SETTLE_MS);
  }

  stop(): void {
    clearTimeout(this.#uploadTimer);
    clearTimeout(this.#timer);
    this.#clocks.stop();
    this.#abort.abort();
  }

  /** For a source that no longer feeds its match, on this node or any other: the clocks that it set running stop. */
  retire(): void {
    this.#isRetired = true;
    for (const stop of this.#clocks.stop()) this.#stopClock(stop).catch(this.parts.report);
    this.stop();
  }

  #again(delay: Milliseconds): void {
    clearTimeout(this.#timer);
    if (!this.#abort.signal.aborted) this.#timer = setTimeout(() => void this.refresh(), delay);
  }

  async #stopClock(stop: ClockStop, leaseHolder?: string): Promise<void> {
    const commands = [{ type: 'source.stop-clock', source: this.source, stop } as const];
    await this.parts.shows.dispatch(this.show, { commands, by: null, leaseHolder });
  }

  #whenCaughtUp(stop: ClockStop): void {
    const { peers, report } = this.parts;
    if (this.#abort.signal.aborted) return;
    if (!peers.hasLease(this.show)) return this.#clocks.stopSoon(stop);
    this.#stopClock(stop, peers.node).catch((error: unknown) => {
      report(error);
      if (!this.#abort.signal.aborted) this.#clocks.stopSoon(stop);
    });
  }

  async #deliver(show: Show): Promise<void> {
    const { shows, typesetter, peers } = this.parts;
    const { signal } = this.#abort;
    const source = findSource(show, this.source);
    const previous = this.#last;
    const reading = await takeReading(show, source, previous, this.parts, signal);
    // An undo can put back an older reading, and then the same answer is news again.
    if (reading === previous && this.#delivered === (source.values ?? source.entries) && !mayDiffer(source))
      return;
    const { shape } = reading;
    const matchIn = (own: Show) => findOfKind(own, source.settings.match ?? '', 'match');
    const whole =
      'board' in reading.delivery
        ? {
            board: this.#clocks.withMoves(
              reading.delivery.board,
              matchIn(show),
              gapBetweenPolls(source.settings),
            ),
          }
        : reading.delivery;
    for (const delivery of inParts(whole, source)) {
      if (reading !== previous && 'stories' in delivery)
        await typesetter.measureAhead(show, delivery.stories);
      signal.throwIfAborted();
      const { after } = await shows.dispatch(show.id, {
        commands: [{ type: 'source.deliver', source: source.id, delivery, shape }],
        by: null,
        precondition: (found) => requireUnchanged(source, show, found),
        leaseHolder: peers.node,
      });
      if ('board' in delivery) this.#clocks.delivered(delivery.board, matchIn(after), shows.now());
      if (this.#isRetired) this.retire();
      const fed = after.sources.find(({ id }) => id === source.id);
      this.#delivered = fed?.values ?? fed?.entries;
    }
    this.#last = reading;
  }

  async #poll(): Promise<void> {
    const { shows, peers, meter, report } = this.parts;
    clearTimeout(this.#timer);
    if (this.#abort.signal.aborted) return;
    const show = await shows.read(this.show);
    // A node that was frozen may have lost the show meanwhile.
    if (!peers.hasLease(show.id)) return this.#again(RETRY_MS);
    const { settings, failure: recorded, goodAt } = findSource(show, this.source);
    const failure = await this.#deliver(show).then(
      () => undefined,
      (error: unknown) => error as Error,
    );
    if (this.#abort.signal.aborted) return;
    if (failure instanceof Overtaken) return this.#again(RETRY_MS);
    // That the answer could not be saved is no fault of the source.
    if (failure instanceof Refusal && failure.reason === 'unavailable') throw failure;
    if (failure) meter.count('source_failures');
    if (failure && !(failure instanceof Outage || failure instanceof Refusal)) report(failure);

    const now: Instant = shows.now();
    const error = failure ? withoutKeysOf(settings.url, failure.message) : null;
    const succeededAt = failure ? (this.status.succeededAt ?? goodAt) : now;
    this.#failures = failure ? this.#failures + 1 : 0;
    const delay = delayAfter(
      settings,
      this.#failures,
      failure instanceof Outage ? failure.more.retryAfter : null,
      now,
    );
    const { field, choices } =
      failure instanceof Refusal ? failure : { field: undefined, choices: undefined };
    const told = withoutKeys(settings.url, { error, field, choices, report: this.#last?.report });
    const { checkedAt, succeededAt: _, nextAt: __, ...toldBefore } = this.status;
    const quiet =
      (isFile(settings) || settings.match !== null) && checkedAt !== null && equal(told, toldBefore);
    this.status = { ...told, checkedAt: now, succeededAt, nextAt: settings.paused ? null : now + delay };
    if (!settings.paused) this.#again(delay);
    if (!quiet) this.changed();
    if (error === null || recorded !== null) return;
    await shows.dispatch(show.id, {
      commands: [{ type: 'source.fail', source: this.source, detail: error, goodAt: succeededAt }],
      by: null,
      leaseHolder: peers.node,
    });
  }
}
