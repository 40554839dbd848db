import { layoutOf } from '../../core/layouts/view';
import { readDelay } from '../../schemas/plain/output-query';
import type { Desk } from '../state/desk.svelte';

/** A key and its fill then both hold each change before it is due. */
const KEYED_DELAY = '200ms';

/** What a form has chosen of a show's picture. A layout or a graphic that has been removed drops out of it. */
export class Picture {
  delayText = $state('');
  #layout = $state('');
  #only = $state<string[]>([]);
  #except = $state<string[]>([]);

  constructor(
    private readonly desk: Desk,
    private readonly isKeyed: () => boolean,
  ) {}

  /** Empty for the main one. */
  get layout(): string {
    return layoutOf(this.desk.show, this.#layout)?.id ?? '';
  }

  set layout(id: string) {
    this.#layout = id;
  }

  get only(): string[] {
    return this.#present(this.#only);
  }

  /** Choosing in one list empties the other, so that the two never contradict each other. */
  set only(ids: string[]) {
    [this.#only, this.#except] = [ids, []];
  }

  get except(): string[] {
    return this.#present(this.#except);
  }

  set except(ids: string[]) {
    [this.#only, this.#except] = [[], ids];
  }

  #present(ids: string[]): string[] {
    return ids.filter((id) => this.desk.show.graphics.some((graphic) => graphic.id === id));
  }

  /** What counts while nothing is typed. */
  get usualDelay(): string {
    return this.isKeyed() ? KEYED_DELAY : '';
  }

  get delay(): ReturnType<typeof readDelay> {
    return readDelay(this.delayText.trim() || this.usualDelay);
  }
}
