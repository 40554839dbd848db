import type { Instant } from '../../schemas/plain/duration';
import type { Clock } from './clock';

/** Far below the 24.8 days at which setTimeout overflows and fires at once. */
const LONGEST_SLEEP = 3_600_000;

export interface Scheduler {
  /** Replaces the show's next wake-up; null cancels it. */
  plan: (show: string, at: Instant | null) => void;
  /** Sets every alarm again, after the clock has jumped. */
  replan: () => void;
  stop: () => void;
}

export function createScheduler(clock: Clock, wake: (show: string) => void): Scheduler {
  const plans = new Map<string, { at: Instant; timer: NodeJS.Timeout }>();
  let stopped = false;

  function sleep(show: string, at: Instant): void {
    const check = (): void => {
      plans.delete(show);
      if (clock() >= at) wake(show);
      else sleep(show, at);
    };
    plans.set(show, {
      at,
      timer: setTimeout(check, Math.min(LONGEST_SLEEP, Math.max(0, Math.ceil(at - clock())))),
    });
  }

  return {
    plan(show, at) {
      if (stopped || plans.get(show)?.at === at) return;
      clearTimeout(plans.get(show)?.timer);
      plans.delete(show);
      if (at !== null) sleep(show, at);
    },
    replan() {
      for (const [show, { at, timer }] of stopped ? [] : plans) {
        clearTimeout(timer);
        sleep(show, at);
      }
    },
    stop() {
      stopped = true;
      for (const { timer } of plans.values()) clearTimeout(timer);
    },
  };
}
