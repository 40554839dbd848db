/** A file that a person imports, as the cues of the rundown. */
import type { ImportPreview } from '../../../schemas/plain/import-preview';
import type { ReadOptions } from '../../../schemas/sources';
import type { CueRow } from '../../../schemas/state';
import { withFullNames } from '../full-names';
import { expecting } from '../header';
import { joinedLines } from '../joined-lines';
import { faultOf, previewOf, valuesIn } from '../outcomes';
import { isBlank, readTable } from '../read-table';
import { unreadable, type Table } from '../table';
import { mappingOfFills } from './fills';
import { exportedFields, matchCues } from './match';
import { readCueRows, type CueJob } from './rows';
import { SCHEDULE_FIELDS } from './session-columns';
import { cueFields } from './targets';

export async function readSchedule({ file, options }: Pick<CueJob, 'file' | 'options'>): Promise<Table> {
  const named = Object.entries(options.columns).map(([field, name]) => [field, name.replace(/^next:/i, '')]);
  const columns = Object.fromEntries(named) as ReadOptions['columns'];
  const expected = { ...expecting(SCHEDULE_FIELDS, { ...options, columns }), tabular: true };
  const table = await readTable(file, options, { expected, takes: 'rows' });
  return withFullNames(table, Object.values(columns).filter(Boolean))?.table ?? table;
}

function noCues({ outcomes: [first] }: ReturnType<typeof readCueRows>) {
  return {
    detail: first ? `No row makes a cue. ${first.row.place}: ${first.fault}` : 'The file has no rows',
  };
}

/** A table that cannot be read as it is matched gives a preview with a fault, and no cues. */
export function previewCues(table: Table, job: CueJob): { preview: ImportPreview; cues: CueRow[] } {
  const fields = [...cueFields(job.targets), ...exportedFields(table)];
  let mapping = {};
  try {
    const { fills, doubts } = matchCues(table, job.targets, job.options.columns, job.file.polled);
    mapping = mappingOfFills(table, fills);
    const read = readCueRows(table, fills, job);
    const cues = valuesIn(read.outcomes);
    const isEmptyExport = fills.has('commands') && table.rows.length === 0;
    const fault = cues.length > 0 || isEmptyExport ? undefined : noCues(read);
    return {
      preview: previewOf(table, fields, { ...read, doubts: [...doubts, ...(read.doubts ?? [])], fault }),
      cues,
    };
  } catch (error) {
    return { preview: previewOf(table, fields, { mapping, fault: faultOf(error) }), cues: [] };
  }
}

export async function readCues(job: CueJob): Promise<ReturnType<typeof previewCues>> {
  const { file, options } = job;
  if (isBlank(file)) throw unreadable('The file is empty');
  const table = await readSchedule(job);
  const { fault } = joinedLines(table, file, options);
  return fault
    ? { preview: previewOf(table, cueFields(job.targets), { fault }), cues: [] }
    : previewCues(table, job);
}
