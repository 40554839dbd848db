import { STATUS_CODES } from 'node:http';
import { Refusal } from '../../core/refusal';
import type { Problem } from '../../schemas/events';

const STATUS: Record<Refusal['reason'], number> = {
  invalid: 400,
  'unknown-caller': 401,
  forbidden: 403,
  missing: 404,
  conflict: 409,
  outdated: 412,
  'too-large': 413,
  'key-reused': 422,
  'too-fast': 429,
  unavailable: 503,
};

export const problem = (status: number, detail: string, field?: string): Problem => ({
  type: 'about:blank',
  title: STATUS_CODES[status] ?? 'Error',
  status,
  detail,
  field,
});

/** Anything but a refusal is our own fault, and is reported. */
export function problemOf(error: unknown, report: (error: unknown) => void): Problem {
  if (error instanceof Refusal)
    return { ...problem(STATUS[error.reason], error.message, error.field), choices: error.choices };
  report(error);
  return problem(500, 'Strapline failed on this request and changed nothing; its log has the cause');
}
