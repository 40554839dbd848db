/** How a page keeps to the server's clock. All times are milliseconds. */

export interface Sample {
  /** The server's time minus the page's, if the answer was given halfway through the trip. */
  offset: number;
  roundTrip: number;
}

/** An error beyond this is put right at once, since the page has slept or has moved to another server. */
const LARGEST_EASED = 250;

/** One step of this size at this interval changes a crawl's speed by 0.25%. */
export const EASING = { step: 1, interval: 400 };

export const sampleOf = (sent: number, server: number, received: number): Sample => ({
  offset: server - (sent + received) / 2,
  roundTrip: received - sent,
});

export interface Correction {
  offset: number;
  /** Where the offset is being eased to. */
  target: number;
}

export const quickest = (samples: Sample[]): Sample | undefined =>
  [...samples].sort((a, b) => a.roundTrip - b.roundTrip)[0];

/** Trusts the quickest trip, and only where it proves the present offset wrong. */
export function correct(present: Correction | undefined, samples: Sample[]): Correction | undefined {
  const best = quickest(samples);
  if (!best) return present;
  const error = present ? Math.abs(best.offset - present.offset) : Infinity;
  if (present && error <= best.roundTrip / 2) return present;
  return { offset: present && error <= LARGEST_EASED ? present.offset : best.offset, target: best.offset };
}

export const ease = ({ offset, target }: Correction): Correction => ({
  offset:
    Math.abs(target - offset) <= EASING.step ? target : offset + Math.sign(target - offset) * EASING.step,
  target,
});
