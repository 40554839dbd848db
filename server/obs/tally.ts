/** Gives OBS's tally to the show and to its connected pages. */
import type { Attendance } from '../../schemas/events';
import type { ObsSource, ObsState, Tally } from '../../schemas/obs';
import { readPageAddress } from './page-address';

type Output = Attendance['outputs'][number];

/**
 * A source of the wrong size still draws the show. One whose address is not known to lead here may do so, as through a
 * port forward: it counts if its page is connected, and else leaves in doubt the tally that it would give.
 */
export function tallyOfShow(
  sources: ObsSource[],
  outputs: Output[],
  leadsHere: (url: URL) => boolean,
): Tally | null {
  const isKnown = ({ url }: ObsSource) => leadsHere(new URL(url));
  const overlays = sources.filter(
    (source) =>
      readPageAddress(source.url)?.page === 'overlay' &&
      source.faults.every(({ kind }) => kind === 'size' || (kind === 'address' && !isKnown(source))),
  );
  function isConnected(source: ObsSource): boolean {
    const pages = outputs.filter((output) => mayBe(output, source));
    const [page] = pages;
    if (!page) return false;
    // The page may be that of a source that is just like this one.
    const alike = sources.filter((other) => mayBe(page, other));
    return pages.length >= alike.length || alike.every(({ tally }) => tally === source.tally);
  }
  for (const wanted of ['program', 'preview'] as const) {
    const found = overlays.filter(({ tally }) => tally === wanted);
    if (found.length > 0)
      return found.some((source) => isKnown(source) || isConnected(source)) ? wanted : null;
  }
  return 'off';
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
