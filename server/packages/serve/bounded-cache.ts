/** Keeps what was used last, up to a number of bytes. Those who ask while something loads share the loading. */
export class BoundedCache<Value> {
  readonly #entries = new Map<string, { value: Promise<Value | undefined>; bytes: number }>();
  #bytes = 0;

  constructor(
    private readonly mostBytes: number,
    private readonly sizeOf: (value: Value) => number,
  ) {}

  /** Neither a failure nor an absence is remembered. */
  get(key: string, load: () => Promise<Value | undefined>): Promise<Value | undefined> {
    const known = this.#entries.get(key);
    const entry = known ?? { value: load(), bytes: 0 };
    this.#entries.delete(key);
    this.#entries.set(key, entry);
    if (!known) {
      const forget = () => void this.#entries.delete(key);
      entry.value.then((value) => {
        if (value === undefined) return forget();
        entry.bytes = Math.max(1, this.sizeOf(value));
        this.#bytes += entry.bytes;
        this.#shrink();
      }, forget);
    }
    return entry.value;
  }

  #shrink(): void {
    for (const [key, { bytes }] of this.#entries) {
      if (this.#bytes <= this.mostBytes) return;
      if (bytes > 0) this.#entries.delete(key);
      this.#bytes -= bytes;
    }
  }
}
