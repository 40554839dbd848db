import { baselineOf, inkOf, isEuropean, topOf } from './ink';

/** A paragraph that would wrap is set on one line instead if that costs no more size than this. */
const SMALLEST_ONE_LINE = 0.78;

/** The value nearest to `bad` that passes, found by halving. The test is left applied to it. */
function search(good: number, bad: number, passes: (value: number) => boolean): void {
  for (let round = 0; round < 7; round++) {
    const middle = (good + bad) / 2;
    if (passes(middle)) good = middle;
    else bad = middle;
  }
  passes(good);
}

/** In ems, as all these are. */
const LINE_HEIGHT = 1.2;
/** As far as a Latin line reaches below its baseline. */
const DEEPEST = 0.28;
const LEADING = 0.06;
/** From a heading, and from the edge of the plate. */
const CLEARANCE = 0.14;

/** Moves lines apart whose marks would touch, and centres each on its marks. */
function spaceLines(paragraph: HTMLElement, text: string): void {
  const { style } = paragraph;
  style.cssText = '';
  // One accent seldom meets a descender, but Vietnamese stacks two.
  if (isEuropean(text) && !/\p{M}{2}/u.test(text.normalize('NFD'))) return;
  const { above, below } = inkOf(text, paragraph);
  if (above + below <= LINE_HEIGHT && below <= DEEPEST) return;
  const height = Math.max(LINE_HEIGHT, above + below + LEADING);
  style.lineHeight = String(height);
  const baseline =
    (baselineOf(paragraph) - topOf(paragraph)) / parseFloat(getComputedStyle(paragraph).fontSize);
  style.paddingBlock = `${CLEARANCE}em`;
  style.position = 'relative';
  style.top = `${(height + above - below) / 2 - baseline}em`;
}

/** Sets a paragraph as large as fits its parent, up to the inherited size, with lines of even length. */
export function fitParagraph(paragraph: HTMLElement, text: string): void {
  const { style } = paragraph;
  const room = (paragraph.parentElement?.clientHeight ?? Infinity) + 1;
  const heightAt = (size: number): number => {
    style.fontSize = `${size}em`;
    return paragraph.offsetHeight;
  };
  const isOneLine = (size: number) =>
    heightAt(size) < Math.min(room, 1.5 * parseFloat(getComputedStyle(paragraph).lineHeight));

  spaceLines(paragraph, text);
  if (isOneLine(1)) return;
  if (isOneLine(SMALLEST_ONE_LINE)) return search(SMALLEST_ONE_LINE, 1, isOneLine);
  if (heightAt(1) > room) search(0.02, 1, (size) => heightAt(size) <= room);
  const height = paragraph.offsetHeight;
  search(100, 50, (percent) => {
    style.width = `${percent}%`;
    return paragraph.offsetHeight <= height;
  });
}
