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
    return this.#only.filter((id) => this.desk.show.graphics.some((graphic) => graphic.id === id));
  }

  set only(ids: string[]) {
    this.#only = ids;
  }

  /** What counts while nothing is typed. */
  get usualDelay(): string {
    return this.isKeyed() ? KEYED_DELAY : '';
  }

  get delay(): ReturnType<typeof readDelay> {
    return readDelay(this.delayText.trim() || this.usualDelay);
  }
}
