import { baselineOf, inkOf, isEuropean, isPlain, topOf } from './ink';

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

/** In ems. Accented capitals and descenders seldom meet, so European lines stay closer. */
const TALLEST_INK = { european: 1.32, other: 1.2 };
const LEADING = 0.06;
/** From a heading, and from the edge of the plate. */
const CLEARANCE = 0.14;

/** Moves lines apart whose marks would touch, and centres each on its marks. */
function spaceLines(paragraph: HTMLElement, text: string): void {
  const { style } = paragraph;
  style.cssText = '';
  if (isPlain(text)) return;
  const { above, below } = inkOf(text, paragraph);
  if (above + below <= TALLEST_INK[isEuropean(text) ? 'european' : 'other']) return;
  style.lineHeight = String(above + below + LEADING);
  const baseline =
    (baselineOf(paragraph) - topOf(paragraph)) / parseFloat(getComputedStyle(paragraph).fontSize);
  style.paddingBlock = `${CLEARANCE}em`;
  style.position = 'relative';
  style.top = `${above + LEADING / 2 - baseline}em`;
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
