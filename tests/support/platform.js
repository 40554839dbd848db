/** Windows has no signals and no `sh`, and lets only an administrator make a link. */
export const isPosix = process.platform !== 'win32';
