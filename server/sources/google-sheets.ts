export const SHARING_ADVICE =
  'Google did not hand over this sheet. In Google Sheets choose Share, and under General access choose "Anyone with the link"';

const SHEET =
  /^https?:\/\/docs\.google\.com\/(?:a\/[^/]+\/)?spreadsheets\/(?:u\/\d+\/)?d\/(e\/)?([\w-]+)(?:\/(\w+))?/;

/** Whether the link gives data as it is. A source that has read a table of text goes on getting one. */
function isExport(action: string | undefined, query: URLSearchParams, readsText: boolean): boolean {
  if (action === 'gviz') return true;
  const format = action === 'export' ? query.get('format') : action === 'pub' && query.get('output');
  return format === 'csv' || format === 'tsv' || (!readsText && (format === 'xlsx' || format === 'ods'));
}

/** The address of a Google sheet's data, for a link from the address bar, Share, Publish to web or an export. */
export function sheetExport(link: string, readsText = false): string | undefined {
  const [, published = '', key, action] = SHEET.exec(link) ?? [];
  if (!key) return undefined;
  const { searchParams: query, hash } = new URL(link);
  // The fragment is the tab that was open; the query can be an earlier one.
  const open = /\bgid=(\d+)/.exec(hash)?.[1];
  if (isExport(action, query, readsText))
    return open && !query.has('gid') && action !== 'gviz' ? link.replace(/#.*/, `&gid=${open}`) : link;

  const tab = open ?? query.get('gid')?.match(/^\d+/)?.[0];
  const isPublished = !!published || action === 'pub' || action === 'pubhtml';
  const kept = new URLSearchParams({
    [isPublished ? 'output' : 'format']: 'csv',
    ...(tab && { gid: tab, ...(isPublished && { single: 'true' }) }),
  });
  // In a link to the editor, a range is only the cells that were selected.
  for (const name of isPublished || action === 'export' ? ['range', 'resourcekey'] : ['resourcekey']) {
    const value = query.get(name);
    if (value) kept.set(name, value);
  }
  return `https://docs.google.com/spreadsheets/d/${published}${key}/${isPublished ? 'pub' : 'export'}?${kept}`;
}
