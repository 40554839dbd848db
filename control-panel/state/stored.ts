const PREFIX = 'strapline ';

/** What this browser remembers. Where storage is full or forbidden, it remembers nothing. */
export const stored = {
  get<Value>(key: string): Value | undefined {
    try {
      return (JSON.parse(localStorage.getItem(PREFIX + key) ?? 'null') as Value | null) ?? undefined;
    } catch {
      return undefined;
    }
  },
  set(key: string, value: unknown): void {
    try {
      if (value === undefined) localStorage.removeItem(PREFIX + key);
      else localStorage.setItem(PREFIX + key, JSON.stringify(value));
    } catch {
      // It still holds for as long as the page is open.
    }
  },
};
