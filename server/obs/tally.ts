/** Gives OBS's tally to the show and to its connected pages. */
import type { Attendance } from '../../schemas/events';
import type { ObsSource, ObsState, Tally } from '../../schemas/obs';
import { readPageAddress } from './page-address';

type Output = Attendance['outputs'][number];

/** A source of the wrong size still draws the show. One with any other fault does not. */
export function tallyOfShow(sources: ObsSource[]): Tally {
  const overlays = sources.filter(
    ({ url, faults }) =>
      readPageAddress(url)?.page === 'overlay' && faults.every(({ kind }) => kind === 'size'),
  );
  const has = (wanted: Tally) => overlays.some(({ tally }) => tally === wanted);
  return has('program') ? 'program' : has('preview') ? 'preview' : 'off';
}

function mayBe(output: Output, { url, width, height }: ObsSource): boolean {
  const address = readPageAddress(url);
  return (
    output.host.startsWith('OBS') &&
    address?.page === output.page &&
    address.name === output.name &&
    address.layout === output.layout &&
    address.channel === output.channel &&
    address.delayMs === output.delayMs &&
    address.timer === (output.timer ?? '') &&
    width === output.width &&
    height === output.height
  );
}

/**
 * OBS does not tell a page which source it is, so the two are matched by name and size. Where that leaves a doubt, as
 * with a twin in another OBS, the page gets no tally.
 */
export function withTally(attendance: Attendance, state: ObsState | undefined): Attendance {
  if (!state || state.sources.length === 0) return attendance;
  const outputs = attendance.outputs.map((output) => {
    const sources = state.sources.filter((source) => mayBe(output, source));
    const [first] = sources;
    if (!first || sources.some(({ tally }) => tally !== first.tally)) return output;
    if (attendance.outputs.filter((other) => mayBe(other, first)).length > sources.length) return output;
    return { ...output, tally: first.tally, active: first.tally === 'program' };
  });
  return { ...attendance, outputs };
}

/** For button boxes. A show without a connection has none of these. */
export const statusOfObs = ({
  state,
  tally,
  program,
  preview,
}: ObsState): Record<string, string | boolean> =>
  state === 'none'
    ? {}
    : {
        obsConnected: state === 'connected',
        obsTally: tally ?? 'unknown',
        obsProgram: program ?? '',
        obsPreview: preview ?? '',
      };
