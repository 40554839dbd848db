/** A reason why the server cannot start, as one sentence that says what to do. */
export class StartFailure extends Error {}

export const codeOf = (error: unknown): string => String((error as { code?: unknown } | null)?.code ?? '');
