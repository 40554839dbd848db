import { pino, type Logger } from 'pino';
import { Refusal } from '../../core/refusal';
import { SECOND } from '../../schemas/plain/duration';
import { codeOf } from '../errors/error-code';
import type { Meter } from './meter';

export const logLevels = ['debug', 'info', 'warn', 'error', 'silent'] as const;

const REPEAT_MS = 30 * SECOND;

/** JSON lines on standard error. Nothing that a request held is logged: no address, header or body. */
export function createLog(level: string): Logger {
  return pino(
    {
      level,
      base: undefined,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (name) => ({ level: name }) },
    },
    process.stderr,
  );
}

/**
 * Logs only an error's message, code and stack, since a driver's error may carry the statement's values. A message that
 * repeats, as in an outage, is logged once in `REPEAT_MS`.
 */
export function reporterFor(log: Logger, meter: Meter): (error: unknown) => void {
  const loggedAt = new Map<string, number>();
  return (error) => {
    meter.count('errors');
    const { message, stack } = error instanceof Error ? error : new Error(String(error));
    const now = performance.now();
    for (const [old, at] of loggedAt) if (now - at > REPEAT_MS) loggedAt.delete(old);
    if (loggedAt.has(message)) return;
    loggedAt.set(message, now);
    log.error(error instanceof Refusal ? {} : { code: codeOf(error) || undefined, stack }, message);
  };
}
