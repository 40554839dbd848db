/** Text on its way to a reader that may stop reading. Writing never waits: what does not fit is dropped, and counted. */

/** In characters. */
const MOST_WAITING = 1024 * 1024;

export class Outlet {
  #waiting = '';
  #droppedLines = 0;
  #sending: Promise<void> | undefined;

  constructor(
    /** Resolves once the reader has taken the text. */
    private readonly send: (text: string) => Promise<unknown>,
    private readonly droppedNotice: (lines: number) => string,
  ) {}

  /** Resolves when all has been sent; undefined if that is so already. */
  get sending(): Promise<void> | undefined {
    return this.#sending;
  }

  /** The oldest lines make room, since the newest say how things stand. */
  write(text: string): void {
    this.#waiting += text;
    if (this.#waiting.length > MOST_WAITING) {
      const cut = this.#waiting.indexOf('\n', this.#waiting.length - MOST_WAITING / 2) + 1 || Infinity;
      this.#droppedLines += Math.max(1, this.#waiting.slice(0, cut).split('\n').length - 1);
      this.#waiting = this.#waiting.slice(cut);
    }
    if (this.#hasMore) this.#sending ??= this.#drain();
  }

  get #hasMore(): boolean {
    return this.#waiting !== '' || this.#droppedLines > 0;
  }

  async #drain(): Promise<void> {
    while (this.#hasMore) {
      const text = (this.#droppedLines > 0 ? this.droppedNotice(this.#droppedLines) : '') + this.#waiting;
      [this.#waiting, this.#droppedLines] = ['', 0];
      // A full disk or a closed pipe must not end the show.
      await this.send(text).catch(() => undefined);
    }
    this.#sending = undefined;
  }
}
