import { hashOf } from '../encoding/bytes';

export const digest = (text: string): string => hashOf(text).slice(0, 12);

/** Tells apart rows with the same key by counting them. */
export function uniqueKeys(): (key: string) => string {
  const seen = new Map<string, number>();
  return (key) => {
    const count = (seen.get(key) ?? 0) + 1;
    seen.set(key, count);
    return count > 1 ? `${key} ${count}` : key;
  };
}
