/** Brings a package that cannot skip its animations to rest, while its frame is still unseen. */

const QUIET_MS = 200;
const LONGEST_MS = 2_000;
const BEAT_MS = 20;

/** A page that is out of sight gets no frames, so this waits for one only briefly. */
export const nextFrame = (): Promise<unknown> =>
  new Promise((resolve) => {
    requestAnimationFrame(resolve);
    setTimeout(resolve, 100);
  });

export function finishAnimations(): void {
  const roots = [...document.querySelectorAll('*')].flatMap(({ shadowRoot }) => shadowRoot ?? []);
  for (const animation of [document, ...roots].flatMap((root) => root.getAnimations())) {
    const { endTime } = animation.effect?.getComputedTiming() ?? {};
    // A longer one is the picture itself, as a crawl or a countdown's bar is.
    if (animation.playState === 'running' && animation.playbackRate > 0 && Number(endTime) <= 2 * LONGEST_MS)
      animation.finish();
  }
}

/** What a script moves cannot be hurried, so this waits until the page has stopped changing. */
export async function settle(): Promise<void> {
  const began = performance.now();
  let changed = began;
  const observer = new MutationObserver(() => (changed = performance.now()));
  observer.observe(document, { subtree: true, attributes: true, childList: true, characterData: true });
  while (performance.now() < Math.min(changed + QUIET_MS, began + LONGEST_MS)) {
    await new Promise((resolve) => setTimeout(resolve, BEAT_MS));
    await nextFrame();
    finishAnimations();
  }
  observer.disconnect();
}
