/** Longer than this, a word is broken rather than have the whole text shrink for it. */
const LONGEST_WORD = /\S{25}/u;

/** Sets a text as large as fits its parent, in whole words, and no larger than `--largest`. */
function fit(text: HTMLElement, room: HTMLElement): void {
  const { style } = text;
  style.overflowWrap = LONGEST_WORD.test(text.textContent) ? 'anywhere' : '';
  let [fits, tooLarge] = [1, room.clientHeight];
  while (tooLarge - fits > 1) {
    const size = (fits + tooLarge) / 2;
    style.fontSize = `min(${size}px, var(--largest, 100vh))`;
    if (text.offsetHeight <= room.clientHeight && text.scrollWidth <= room.clientWidth) fits = size;
    else tooLarge = size;
  }
  style.fontSize = `min(${fits}px, var(--largest, 100vh))`;
}

/** Keeps a text fitted while its room changes. Returns a function that stops it. */
export function fitWords(text: HTMLElement): () => void {
  const room = text.parentElement as HTMLElement;
  const observer = new ResizeObserver(() => fit(text, room));
  observer.observe(room);
  return () => observer.disconnect();
}
