export const SHARING_ADVICE =
  'Google did not hand over this sheet. In Google Sheets choose Share, and under General access choose "Anyone with the link"';

/** The CSV address for a link to a Google sheet, as it is copied from the address bar, Share or Publish to web. */
export function sheetExport(link: string): string | undefined {
  const [, published, key] =
    /^https?:\/\/docs\.google\.com\/(?:a\/[^/]+\/)?spreadsheets\/(?:u\/\d+\/)?d\/(e\/)?([\w-]+)(?![\w-]|\/gviz)/.exec(
      link,
    ) ?? [];
  if (!key) return undefined;
  // The fragment is the tab that was open; the query can be an earlier one.
  const tab = (/#.*\bgid=(\d+)/.exec(link) ?? /[?&]gid=(\d+)/.exec(link))?.[1];
  const base = 'https://docs.google.com/spreadsheets/d';
  if (published) return `${base}/e/${key}/pub?output=csv${tab ? `&gid=${tab}&single=true` : ''}`;
  return `${base}/${key}/export?format=csv${tab ? `&gid=${tab}` : ''}`;
}
