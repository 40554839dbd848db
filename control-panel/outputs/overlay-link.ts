import type { Answer } from '../../schemas/answers';
import type { Desk } from '../state/desk.svelte';
import { Fetched } from '../state/fetched.svelte';
import { queryOf, type Query } from '../state/query';

/** The token is asked for again this often, since another admin may revoke it and no message says so. */
const RECHECK_MS = 5_000;

/** Gives an address the show's read-only token, where the server wants one. */
export class OverlayLink {
  readonly #link: Fetched<Answer<'OverlayLink'>>;

  constructor(
    private readonly desk: Desk,
    isShown = () => true,
  ) {
    const path = desk.me.guarded ? `/shows/${desk.id}/overlay-link` : undefined;
    this.#link = new Fetched(desk, () => (isShown() ? path : undefined), RECHECK_MS, 'POST');
  }

  get fault(): string | undefined {
    return this.#link.problem?.detail;
  }

  /** Undefined until the token is here, since an address without it would draw nothing. */
  path(path: string, query: Query = {}): string | undefined {
    const { value } = this.#link;
    return this.desk.me.guarded && !value ? undefined : path + queryOf({ ...query, token: value?.token });
  }

  address(path: string, query?: Query): string | undefined {
    const whole = this.path(path, query);
    return whole && this.desk.address(whole);
  }
}
