const CHECK_MS = 250;

/** The two clocks never drift this far apart between two checks. */
const SLACK_MS = 250;

/**
 * Calls back when the computer may have slept, since on macOS and Linux a page's steady clock then stands still while
 * the date runs on. Setting the date looks the same, so this is only a reason to ask the server. Returns a function that stops.
 */
export function watchForSleep(woke: () => void): () => void {
  const read = () => Date.now() - performance.now();
  let gap = read();
  const timer = setInterval(() => {
    const before = gap;
    gap = read();
    if (Math.abs(gap - before) > SLACK_MS) woke();
  }, CHECK_MS);
  return () => clearInterval(timer);
}
