/** Why a request failed, in words for the panel. It never holds an address, which may carry a key. */
export class Outage extends Error {
  constructor(
    detail: string,
    readonly more: { status?: number; retryAfter?: string | null } = {},
  ) {
    super(detail);
  }
}
