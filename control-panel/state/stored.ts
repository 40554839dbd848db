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
      // Callers keep the value in memory too, so it is lost only when the page closes.
    }
  },
};
