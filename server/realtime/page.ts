/** Serves one connected page: an output or a desk. */
import type { Socket } from 'socket.io';
import { isOccasion } from '../../core/automation/signals';
import { isRecord } from '../../core/equal';
import { Refusal } from '../../core/refusal';
import type { PageEvents, Receipt, ServerEvents } from '../../schemas/events';
import type { Instant, Milliseconds } from '../../schemas/plain/duration';
import { obsReport, operatorReport, outputReport } from '../../schemas/reports';
import { listFor, type Grant } from '../access/grant';
import { callerOf } from '../access/rate-limit';
import { readBatch, requireShallow } from '../commands/intake';
import { submit } from '../commands/submit';
import { problemOf } from '../errors/problem';
import type { Services } from '../services';
import { isDesk, showFor, type Audience } from './audience';
import { followPart } from './some-graphics';

export interface PageSession {
  show: string;
  audience: Audience;
  grant: Grant;
  address: string;
  /** How much of the past an output wants with each snapshot. */
  delayMs: Milliseconds | undefined;
  /** Whether it had to give a credential. */
  guarded: boolean;
  /** The scene that it last reported. */
  scene?: { name: string; at: Instant };
}

export type Page = Socket<PageEvents, ServerEvents, Record<string, never>, PageSession>;

/** A press that was stuck in a stalled connection for longer than this must not fire when it clears. */
const STALE_MS = 4_000;

/** The least time between two snapshots for one page, since a snapshot can be megabytes. */
const RESYNC_MS = 500;

export const ALL_DESKS = 'desks';
export const roomOf = (audience: Audience, show: string): string => `${audience}:${show}`;
export const tokenRoomOf = (key: string): string => `token:${key}`;

const charge = ({ id, data }: Page, { rateLimit }: Services, commands: number): void =>
  rateLimit(callerOf(data.grant, data.address, id), commands);

/** Anyone can type any name at a desk, so the log has the token's beside it. */
function nameOf({ id, data: { show, grant, guarded } }: Page, { attendance }: Services): string {
  const typed = attendance.operatorName(show, id);
  if (grant.key === 'option' || (!guarded && !grant.graphics)) return typed ?? 'Socket';
  return typed && typed !== grant.name ? `${typed} (${grant.name})` : grant.name;
}

async function takeOrder(page: Page, order: unknown, services: Services): Promise<Receipt> {
  try {
    const { commands, sentAt, expiresAt, name } = isRecord(order) ? order : ({} as Record<string, unknown>);
    charge(page, services, 1);
    const isPast = (at: unknown, by = 0) => typeof at === 'number' && services.clock() - at > by;
    if (isPast(sentAt, STALE_MS) || isPast(expiresAt))
      throw new Refusal(
        'unavailable',
        'This was held up on its way to the server, so it was not carried out',
      );
    requireShallow(commands);
    const batch = readBatch(commands);
    charge(page, services, batch.length - 1);
    const { after, reverted } = await submit(services, page.data.grant, page.data.show, {
      commands: batch,
      by: { id: page.id, name: nameOf(page, services) },
      name: typeof name === 'string' ? name.slice(0, 120) : undefined,
      hasExpired: typeof expiresAt === 'number' ? () => isPast(expiresAt) : undefined,
    });
    return { revision: after.revision, kept: reverted?.kept };
  } catch (error) {
    return { problem: problemOf(error, services.report) };
  }
}

/** A report of an OBS event is the only way in which a viewer can change a show, and only where a rule asks for it. */
async function handleObsReport(page: Page, given: unknown, services: Services): Promise<void> {
  const { shows, obs } = services;
  const { data } = obsReport.safeParse(given);
  const now = shows.now();
  if (!data || Math.abs(now - (data.at ?? now)) > STALE_MS) return;
  charge(page, services, 1);
  const { event, name } = data;
  const at = Math.round(data.at ?? now);
  let since: Instant | undefined;
  if (event === 'obs.scene') {
    if (page.data.scene?.name !== name) since = page.data.scene?.at;
    page.data.scene = { name, at };
    if (obs.reportsScene(page.data.show, name)) return;
  }
  const { id, rules } = await shows.read(page.data.show);
  if (rules.some((rule) => rule.enabled && isOccasion(rule, { event, subject: name, at })))
    await shows.dispatch(id, {
      commands: [{ type: 'obs.report', event, name, at, since }],
      by: null,
      caller: page,
    });
}

export function serve(page: Page, services: Services): void {
  const { shows, attendance, sources, obs, peers, clock, build, report } = services;
  const { show, audience, grant, address, delayMs } = page.data;
  const unwatch = shows.cache.watch(show);
  const connectedAt = shows.now();
  const sendPart = grant.graphics && followPart(page, services);
  let resync: NodeJS.Timeout | undefined;
  let snapshotAt = 0;

  async function sendSnapshot(): Promise<void> {
    snapshotAt = performance.now();
    if (sendPart) return sendPart((await shows.open(show))?.head.show ?? null);
    // A show that is loaded or created from here on reaches the room by itself.
    await shows.open(show).finally(() => page.connected && page.join(roomOf(audience, show)));
    const open = await shows.open(show);
    const past = open && delayMs ? shows.past.recall(show, delayMs) : undefined;
    page.emit('snapshot', { show: showFor(audience, open?.head.show ?? null), build, past });
    if (!isDesk(audience)) return;
    page.emit('shows', listFor(grant, await shows.list()));
    await peers.loadPresence(show);
    page.emit('sources', sources.statusOf(show));
    page.emit('obs', await obs.read(show));
  }

  /** Retries while the database is unreachable, and the page meanwhile keeps the picture that it has. */
  function askForSnapshot(): void {
    const send = () => {
      resync = undefined;
      if (page.connected) sendSnapshot().catch((error: unknown) => (report(error), askForSnapshot()));
    };
    const wait = snapshotAt + RESYNC_MS - performance.now();
    if (snapshotAt === 0 || (wait <= 0 && !resync)) send();
    else resync ??= setTimeout(send, wait);
  }

  void page.join(
    isDesk(audience) && !sendPart ? [tokenRoomOf(grant.key), ALL_DESKS] : tokenRoomOf(grant.key),
  );
  page.on('resync', askForSnapshot);
  page.on('output', (given) => {
    const { data } = outputReport.safeParse(given);
    if (data && !sendPart) attendance.setOutput(show, { ...data, id: page.id, address, connectedAt });
  });
  page.on('operator', (given) => {
    const { data } = operatorReport.safeParse(given);
    if (data && isDesk(audience)) attendance.setOperator(show, { ...data, id: page.id });
  });
  page.on('obs', (given) => {
    if (sendPart) return;
    handleObsReport(page, given, services).catch(
      (error: unknown) => error instanceof Refusal || report(error),
    );
  });
  page.on('disconnect', () => {
    clearTimeout(resync);
    unwatch();
    attendance.leave(show, page.id);
  });
  page.on('clock', (answer) => typeof answer === 'function' && answer(clock()));
  page.on('commands', (order, answer) => {
    void takeOrder(page, order, services).then((receipt) => typeof answer === 'function' && answer(receipt));
  });
  askForSnapshot();
}
