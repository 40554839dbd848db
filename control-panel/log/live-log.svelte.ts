import { untrack } from 'svelte';
import type { Problem } from '../../schemas/events';
import type { Desk } from '../state/desk.svelte';
import { queryOf, type Query } from '../state/query';
import { ended, type Entry } from './entries';

interface Page {
  entries: Entry[];
  more: boolean;
}

const PAGE = 100;
const POLL_MS = 1_000;

/** New entries push the oldest off a list that is longer than this, so that it can stay open all day. */
const LONGEST = 500;

/** The entries that match a query, newest first. A poll reads only what is new, so a search is never run twice. */
export class LiveLog {
  entries = $state.raw<Entry[]>();
  more = $state(false);
  problem = $state.raw<Problem>();

  #run: { query: Query; seen?: number } | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly desk: Desk,
    query: () => Query,
  ) {
    $effect(() => {
      if (!desk.link.online) return;
      this.#run = { query: query() };
      untrack(() => void this.#poll());
      return () => {
        this.#run = undefined;
        clearTimeout(this.#timer);
      };
    });
  }

  older = async (): Promise<void> => {
    const before = this.entries?.at(-1)?.id;
    const page = await this.#read({ ...this.#run?.query, before, limit: PAGE });
    if (!page || this.entries?.at(-1)?.id !== before) return;
    this.entries = [...(this.entries ?? []), ...page.entries.reverse()];
    this.more = page.more;
  };

  async #poll(): Promise<void> {
    const run = this.#run;
    if (!run) return;
    run.seen = await (run.seen === undefined ? this.#begin(run.query) : this.#follow(run.query, run.seen));
    if (run === this.#run) this.#timer = setTimeout(() => void this.#poll(), POLL_MS);
  }

  /** This and `#follow` give the id up to which the list is complete, or undefined to begin again. */
  async #begin(query: Query): Promise<number | undefined> {
    const newest = await this.#read({ limit: 1 });
    const seen = newest?.entries[0]?.id ?? 0;
    const page = newest && (await this.#read({ ...query, before: seen + 1, limit: PAGE }));
    if (!page) return undefined;
    this.entries = page.entries.reverse();
    this.more = page.more;
    return seen;
  }

  async #follow(query: Query, after: number): Promise<number | undefined> {
    // Read without the filter, since the entry that ends another's time on air may not match it.
    const all = await this.#read({ after, limit: LONGEST });
    const last = all?.entries.at(-1);
    if (!all || !last) return after;
    if (all.more) return undefined;
    const page = await this.#read({ ...query, after, before: last.id + 1, limit: LONGEST });
    if (!page) return after;
    const known = this.entries ?? [];
    const entries = [...page.entries.reverse(), ...ended(known, all.entries)];
    this.entries = entries.slice(0, Math.max(LONGEST, known.length));
    this.more ||= this.entries.length < entries.length;
    return last.id;
  }

  /** Undefined if the request failed, or if the query has changed in the meantime. */
  async #read(query: Query): Promise<Page | undefined> {
    const run = this.#run;
    const { answer, problem } = await this.desk.ask<Page>(
      'GET',
      `/shows/${this.desk.id}/log${queryOf(query)}`,
    );
    if (!run || run !== this.#run) return undefined;
    this.problem = problem;
    return answer;
  }
}
