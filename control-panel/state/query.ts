export type Query = Record<string, string | number | null | undefined | string[]>;

/** A query string with its question mark, without the empty values. A list holds ids, which need no escaping. */
export function queryOf(query: Query): string {
  const parts = Object.entries(query).flatMap(([key, value]) => {
    const text = Array.isArray(value) ? value.join() : encodeURIComponent(value ?? '');
    return text ? `${key}=${text}` : [];
  });
  return parts.length > 0 ? `?${parts.join('&')}` : '';
}

/** Without a question mark, and with the empty values, for where one means something. */
export const wholeQuery = (query: Record<string, string>): string => new URLSearchParams(query).toString();
