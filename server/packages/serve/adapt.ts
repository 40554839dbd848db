/** The little that is added to a package's files as they are served. */
import { RESOLVE_SHIM } from '../../../schemas/plain/package-page';

const RESOLVE = 'import.meta.resolve';

/** Chromium 103 lacks `import.meta.resolve`. The new words do no harm in a comment or a string, or after a line with no semicolon. */
export const withResolve = (file: Buffer): Buffer =>
  file.includes(RESOLVE)
    ? Buffer.from(
        file.toString('latin1').replaceAll(RESOLVE, `${RESOLVE_SHIM}(import.meta).resolve`),
        'latin1',
      )
    : file;

const BRIDGE = '<script src="?strapline=bridge"></script>';

/** It has the address of the graphic's module, so that what the graphic names by a relative path is found. */
export const OGRAF_PAGE = `<!doctype html><meta charset="utf-8">${BRIDGE}<style>html,body{height:100%;margin:0}</style><body>`;

/** How far into a page its doctype is looked for. */
const HEAD_BYTES = 16_384;

/** Before any script of the page's, but after its doctype, without which it would be laid out by other rules. */
export function withBridge(page: Buffer): Buffer {
  const head = page.toString('latin1', 0, HEAD_BYTES);
  const at = /^(?:\xEF\xBB\xBF)?(?:(?:\s|<\?[^>]*>|<!--(?:(?!-->)[^])*-->)*<!doctype[^>]*>)?/i.exec(head)?.[0]
    .length;
  return Buffer.concat([page.subarray(0, at), Buffer.from(BRIDGE), page.subarray(at)]);
}
