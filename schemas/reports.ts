/** What pages say about themselves. */
import { z } from 'zod';
import { choice, flag, number, text } from './fields';
import { obsEvents } from './plain/names';
import { channels, LONGEST_DELAY } from './plain/output-query';
import { LONGEST_REASON, MOST_FAULTS } from './plain/package-page';
import { MOST_SELECTED } from './plain/selection';

const packageFault = z.object({
  graphic: text(64).nullable(),
  template: text(64),
  // Not checked as users' texts are, since a package's words must not cost an output its whole report.
  reason: z.string().max(LONGEST_REASON),
  stopped: flag,
});

const graphicIds = z.array(z.string().max(64)).max(MOST_SELECTED).optional();

export const outputReport = z.object({
  name: text(80),
  page: choice(['overlay', 'stage']),
  /** The timer in a stage page's address; empty for the show's first. */
  timer: text(64).optional(),
  /** The layout in an overlay's address. */
  layout: text(64).optional(),
  /** The graphics that an overlay's address names. */
  only: graphicIds,
  except: graphicIds,
  /** The program that shows the page, such as "OBS". */
  host: text(80),
  engine: text(80),
  width: number(0, 100_000),
  height: number(0, 100_000),
  /** Whether OBS has the source in its program; null until it has said. */
  active: flag.nullable(),
  visible: flag,
  roundTripMs: number(0, 1e9),
  /** The most by which the page's clock can differ from the server's. */
  clockErrorMs: number(0, 1e9),
  /** How far behind the show it draws. */
  delayMs: number(0, LONGEST_DELAY).optional(),
  /** Whether it draws nothing yet, because the server does not know the show as it was that long ago. */
  awaitsPast: flag.optional(),
  channel: choice(channels).optional(),
  /** What is wrong with the delay or the channel in its address. */
  addressFaults: z.array(z.string().max(200)).max(2).optional(),
  /** Why packages have failed in it: see `PackageFault`. */
  packageFaults: z.array(packageFault).max(MOST_FAULTS).optional(),
});

export const operatorReport = z.object({
  name: text(40),
  /** The graphic that they have open. */
  graphic: text(64).nullable(),
});

/** `name` is the scene's, or the output's own. `at` is when the page heard it, on the server's clock. */
export const obsReport = z.object({
  event: choice(obsEvents),
  name: text(200).default(''),
  at: z.number().optional(),
});

export type ObsReport = z.input<typeof obsReport>;
export type OutputReport = z.output<typeof outputReport>;
export type OperatorReport = z.output<typeof operatorReport>;
