/** What a package's pages may do, and where ours may put a frame. */

/** What a policy's grammar takes. Anything else in a Host header is left out, which allows less and never more. */
const HOST = /^[a-z\d.-]+(?::\d+)?$/i;

/** A policy cannot narrow 'self' to a path, so the server is named: as this request did, and as a proxy or a node is. */
export function foldersAt(host: string | undefined, origins: string[], path: string): string {
  const places = [...(host && HOST.test(host) ? [host] : []), ...origins];
  return places.map((place) => place + path).join(' ');
}

/**
 * Without `allow-same-origin` a page has an origin that equals no other, so it has no cookie, no storage and no way into its
 * parent. In a tab of its own nothing could stop it from going elsewhere, so there it runs no script at all.
 */
export function packagePolicy(folder: string, inOwnTab: boolean): string {
  const own = `${folder} data: blob:`;
  return [
    inOwnTab ? 'sandbox' : 'sandbox allow-scripts',
    "default-src 'none'",
    `script-src ${own} 'unsafe-inline' 'unsafe-eval'`,
    `style-src ${own} 'unsafe-inline'`,
    ...['img', 'font', 'media', 'connect', 'frame'].map((kind) => `${kind}-src ${own}`),
    'worker-src blob:',
    `base-uri ${folder}`,
    "form-action 'none'",
  ].join('; ');
}
