import { correct, ease, sampleOf, type Correction, type Sample } from '../../core/clock-offset';
import type { Postgres } from '../store/postgres/driver';
import type { Timebase } from '../time/clock';

/** Keeps a node's clock to the database's, as a page keeps to a node's. Call the result about twice a second. */
export function createClockSync(database: Postgres, time: Timebase): (trips?: number) => Promise<void> {
  let correction: Correction | undefined;
  return async (trips = 1) => {
    const samples: Sample[] = [];
    while (samples.length < trips) {
      const sent = performance.now();
      const [row] = await database.rows<{ now: number }>(
        'SELECT (extract(epoch FROM clock_timestamp()) * 1000)::float8 AS now',
      );
      if (row) samples.push(sampleOf(sent, row.now, performance.now()));
    }
    // A slow round trip, such as one during which the process was frozen, is too imprecise to move the clock by.
    const corrected = correct(
      correction,
      samples.filter(({ roundTrip }) => !correction || roundTrip < 100),
    );
    correction = corrected && ease(corrected);
    if (correction) time.follow(correction.offset);
  };
}
