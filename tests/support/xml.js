import { SaxesParser } from 'saxes';

/** The children of the root, each with its own children's text. A document that is not well formed throws. */
export function xmlRows(xml) {
  const parser = new SaxesParser();
  const rows = [];
  const open = [];
  parser.on('opentag', ({ name, attributes }) => {
    open.push(name);
    if (open.length === 2) rows.push({ path: `/${open.join('/')}`, id: attributes.id, columns: {} });
    if (open.length === 3) rows.at(-1).columns[name] = '';
  });
  parser.on('text', (value) => open.length === 3 && (rows.at(-1).columns[open[2]] += value));
  parser.on('closetag', () => open.pop());
  parser.write(xml).close();
  return rows;
}
