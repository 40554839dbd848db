/** What a source's target wants of a file. */
import { isScoreboard } from '../../core/graphics/content/scores';
import { keyOf } from '../../core/sources/column-names';
import type { ReadOptions, SourceSettings } from '../../schemas/sources';
import type { Shape } from '../../schemas/state';
import type { Content } from '../../templates/declaration';
import type { Templates } from '../../templates/registry';
import { fieldsToMatch, mainField, rowsFieldOf } from './content-columns';
import { expecting, type Expected } from './header';
import { ITEM_FIELDS } from './items';
import type { File, Purpose } from './read-table';

export interface Target {
  file: File;
  source: string;
  settings: SourceSettings;
  /** What the target holds, if it is a content graphic. */
  content?: Content;
  /** That content's template is among them. */
  templates: Templates;
  /** What earlier polls found. */
  held: Shape | null;
  /** The variables or fields that the source gave last. */
  filled?: string[];
}

const PAIRS = { name: 'name', columns: ['variable', 'key', 'field', 'value'] };

export function expectedByContent(
  content: Content,
  options: ReadOptions,
  playlist: boolean,
  templates: Templates,
): Expected {
  const expected = expecting(
    fieldsToMatch(content, templates),
    options,
    isScoreboard(content) ? ['team', 'score', 'points', 'amount'] : [],
  );
  return {
    ...expected,
    tabular: isScoreboard(content) || rowsFieldOf(content, templates) !== undefined,
    prose: !playlist && mainField(content, templates)?.type === 'lines',
    // No name tells the header of a table that takes any columns.
    ...(rowsFieldOf(content, templates)?.headings && { guesses: 'words', airsHeader: true }),
    names: new Set([...expected.names, PAIRS.name, ...PAIRS.columns]),
  };
}

function expectedBy({ source, settings, content, templates, filled = [] }: Target): Expected {
  if (content) return expectedByContent(content, settings, settings.playlist, templates);
  if (!settings.variables) return expecting(ITEM_FIELDS, settings);
  const chosen = Object.values(settings.columns);
  return {
    ...expecting([PAIRS], settings),
    meanings: [],
    // A text that the source already gives as one variable stays one.
    tabular: !filled.includes(source),
    familiar: new Set(filled.map(keyOf)),
    // Variables are named by their header, unless they are given names by their columns' numbers.
    guesses: chosen.some((name) => /^\d+$/.test(name)) ? 'labels' : 'words',
  };
}

/** Whether a watched file of one line is a value, and not a row that its settings or its past say is split. */
function takesOneValue({ file, source, settings, content, templates, held, filled = [] }: Target): boolean {
  const { url, delimiter, header, path, pairs, columns } = settings;
  if (!url.startsWith('file:') || delimiter || path || header === 'yes' || pairs === 'yes') return false;
  if (held && (held.kind !== 'lines' || held.delimited || (held.text ?? '1') !== '1')) return false;
  const chosen = Object.values(columns).filter(Boolean);
  if (chosen.length > 1 || chosen.some((name) => name !== '1')) return false;
  if (content)
    return (
      chosen.length > 0 || (mainField(content, templates) !== undefined && !rowsFieldOf(content, templates))
    );
  const name =
    /^[\w.-]+(?=[,;\t])/.exec(Buffer.from(file.bytes.subarray(0, 80)).toString().trim())?.[0] ?? source;
  return name === source || !filled.includes(name);
}

export function purposeOf(target: Target): Purpose {
  const { settings, content, templates, held } = target;
  const isOneRow = content && !settings.playlist && !rowsFieldOf(content, templates);
  return {
    expected: expectedBy(target),
    takes: settings.variables ? 'names' : isOneRow ? 'fields' : 'rows',
    ...(content &&
      settings.playlist &&
      mainField(content, templates)?.type === 'lines' && { verses: 'asked' }),
    held,
    oneValue: takesOneValue(target),
  };
}
