import { commands, type CommandInput } from '../../schemas/commands/table';

/** Inside single quotes a POSIX shell gives a meaning to nothing but the next one. */
const quoted = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;

/** A command as a call of its own REST route, under the address of its show. */
export function curlLine({ type, ...given }: CommandInput, showAddress: string, guarded: boolean): string {
  const { method, path, body: whole } = commands[type].route;
  const fields = new Map<string, unknown>(Object.entries(given));
  const filled = path.replace(/:(\w+)/g, (_, key: string) => {
    const value = String(fields.get(key));
    fields.delete(key);
    return encodeURIComponent(value);
  });
  const body = JSON.stringify(whole ? fields.get(whole) : Object.fromEntries(fields));
  return [
    `curl -X ${method} ${quoted(showAddress + filled)}`,
    ...(guarded ? ['-H "Authorization: Bearer $STRAPLINE_TOKEN"'] : []),
    ...(body === '{}' ? [] : [`-H 'Content-Type: application/json' -d ${quoted(body)}`]),
  ].join(' ');
}
