/** What the routes that import a file have in common. */
import { Refusal } from '../../core/refusal';
import type { ReadFault, ReadReport } from '../../schemas/plain/read-report';
import type { Show } from '../../schemas/state';
import type { File } from '../data/read-table';
import { bytesOf } from './body';
import type { Call } from './endpoint';

type Named = Call<{ name?: string }>;

export const fileOf = ({ request, shows }: Call, { settings }: Show): File => ({
  bytes: bytesOf(request),
  charset: request.charset,
  language: settings.language,
  arrivedAt: shows.now(),
  polled: false,
});

export function refuseFile({ query: { name } }: Named, fault: ReadFault | Refusal): never {
  const [reason, detail] =
    fault instanceof Refusal ? [fault.reason, fault.message] : (['invalid', fault.detail] as const);
  throw new Refusal(reason, name ? `${name}: ${detail}` : detail, fault.field, fault.choices);
}

/** The words by which Undo knows the import. */
export const importStep = ({ query: { name } }: Named) => ({
  name: `import ${name?.slice(0, 60) ?? 'a file'}`,
});

/** An import's own answer has a report only if there is something to tell. */
export const ifTelling = (report: ReadReport): ReadReport | undefined =>
  report.leftOut.length > 0 || report.doubts || report.warnings ? report : undefined;
