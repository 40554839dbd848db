import { untrack } from 'svelte';
import type { Problem } from '../../schemas/events';
import type { Milliseconds } from '../../schemas/plain/duration';
import type { Desk } from './desk.svelte';

/** An answer of the API whose changes the socket does not announce, polled for as long as its component is drawn. */
export class Fetched<Value> {
  value = $state.raw<Value>();
  problem = $state.raw<Problem>();

  #turn = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #wanted: string | undefined;

  constructor(
    private readonly desk: Desk,
    /** Undefined while there is nothing to ask. */
    path: () => string | undefined,
    private readonly everyMs: Milliseconds,
    private readonly method = 'GET',
  ) {
    const wanted = $derived(desk.link.online ? path() : undefined);
    $effect(() => {
      this.#wanted = wanted;
      untrack(() => void this.refresh());
      return () => {
        this.#wanted = undefined;
        this.#turn++;
        clearTimeout(this.#timer);
      };
    });
  }

  refresh = async (): Promise<void> => {
    if (this.#wanted === undefined) return;
    const turn = ++this.#turn;
    clearTimeout(this.#timer);
    const { answer, problem } = await this.desk.ask<Value>(this.method, this.#wanted);
    if (turn !== this.#turn) return;
    this.value = answer ?? this.value;
    this.problem = problem;
    this.#timer = setTimeout(this.refresh, this.everyMs);
  };
}
