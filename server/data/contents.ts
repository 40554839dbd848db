/** A table's rows as the fields of a content. */
import { imagesIn } from '../../core/graphics/content/images';
import { keyOf } from '../../core/sources/column-names';
import { namesIn } from '../../core/text/placeholders';
import { check } from '../../schemas/explain';
import { limits } from '../../schemas/plain/limits';
import { content as contentSchema, type Content } from '../../schemas/templates';
import { matchColumns, SYNONYMS, textColumn } from './columns';
import { asOneRow } from './pairs';
import { isSheetError, literal, shortened, tidy } from './plain-text';
import { unreadable, type Row, type Table } from './table';

const ROW_FIELDS = {
  label: ['time', 'position'],
  text: [...SYNONYMS.text, 'name', 'team'],
  value: ['points', 'score', 'room'],
};
const FIELD_SYNONYMS: Record<string, string[]> = {
  text: SYNONYMS.text,
  title: ['name', 'headline', 'text'],
  subtitle: ['role'],
  caption: ['title'],
};

/** The fields that columns can fill, with their other names. */
export function fieldsOf(content: Content): Record<string, string[]> {
  if (content.template === 'list') return ROW_FIELDS;
  const names =
    content.template === 'custom'
      ? namesIn(content.html + content.css)
      : Object.keys(content).filter((key) => key !== 'template');
  return Object.fromEntries(
    names.map((name) => [name, Object.hasOwn(FIELD_SYNONYMS, name) ? (FIELD_SYNONYMS[name] ?? []) : []]),
  );
}

/** For each row, the fields to put into `content`. A list takes all rows as its own. */
export function readContents(
  whole: Table,
  chosen: Record<string, string>,
  content: Content,
  playlist: boolean,
): Record<string, unknown>[] {
  const table = playlist || content.template === 'list' ? whole : asOneRow(whole);
  const fields = fieldsOf(content);
  // Beside a Name, a Title is a job title.
  const person =
    content.template === 'lower-third' &&
    ['name', 'title'].every((key) => table.columns.map(keyOf).includes(key));
  const matches = matchColumns(table, fields, {
    ...(person && { title: 'name', subtitle: 'title' }),
    ...chosen,
  });
  const main = ['text', 'title', 'caption'].find((field) => Object.hasOwn(fields, field));
  if (matches.size === 0 && table.rows.length > 0) {
    if (!main)
      throw unreadable(
        `No column is named after a field of the template: ${Object.keys(fields).join(', ')}`,
        'columns',
      );
    matches.set(main, textColumn(table));
  }

  const rows = table.rows.filter(
    ({ cells }) => !playlist || ![...matches.values()].some((column) => isSheetError(cells[column] ?? '')),
  );
  if (rows.length === 0 && table.rows.length > 0) throw unreadable("Every row shows a spreadsheet's error");

  function valuesOf({ cells }: Row): Record<string, unknown> {
    const entries = [...matches].flatMap(([field, column]): [string, unknown][] => {
      const cell = shortened(
        literal(tidy(cells[column] ?? '')),
        content.template === 'text' && field === 'text' ? 2_000 : 200,
      );
      if (isSheetError(cell)) return [];
      if (content.template === 'custom') return [[field, cell]];
      // A picture must be an upload; an address is passed over.
      if (imagesIn({ ...content, [field]: cell }).some((use) => use.field === field))
        return cell.includes('/') ? [] : [[field, cell || null]];
      if (field.endsWith('Colour')) return [[field, cell || null]];
      return [[field, field.endsWith('Score') && /^-?\d{1,4}$/.test(cell) ? Number(cell) : cell]];
    });
    return Object.fromEntries(entries);
  }

  if (content.template === 'list')
    return [
      { rows: table.rows.slice(0, 20).map((row) => ({ label: '', text: '', value: '', ...valuesOf(row) })) },
    ];
  return rows.slice(0, playlist ? limits.playlist : 1).map((row) => {
    const values = valuesOf(row);
    const { fault } = check(
      contentSchema,
      content.template === 'custom' ? { ...content, fields: values } : { ...content, ...values },
    );
    if (fault) throw unreadable(`${row.place}: ${fault.detail}`);
    return values;
  });
}
