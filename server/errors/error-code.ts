/** The `code` that Node and the database drivers give their errors; empty where there is none. */
export const codeOf = (error: unknown): string => String((error as { code?: unknown } | null)?.code ?? '');
