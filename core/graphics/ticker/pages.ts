import { PLACEHOLDER } from '../../../schemas/plain/placeholders';

/** Where a page may begin: at a word, in any script, outside a placeholder. */
function breaksIn(text: string, granularity: 'word' | 'grapheme'): number[] {
  const masked = text.replace(PLACEHOLDER, (placeholder) => 'x'.repeat(placeholder.length));
  return [...new Intl.Segmenter('en', { granularity }).segment(masked)]
    .filter(({ index, isWordLike }) => {
      const before = masked[index - 1] ?? '';
      if (granularity === 'grapheme') return index > 0 && masked[index] === text[index];
      return index > 0 && (before === ' ' || (isWordLike && /[^\p{ASCII}\p{Pi}\p{Ps}’]/u.test(before)));
    })
    .map(({ index }) => index);
}

/** Splits text into about even pages, as many as asked for where it has the breaks. No character is lost. */
export function paginate(text: string, count: number): string[] {
  if (count <= 1) return [text];
  const words = breaksIn(text, 'word');
  const breaks = words.length >= count - 1 ? words : breaksIn(text, 'grapheme');
  const cuts = new Set([0]);
  for (let page = 1; page < count && breaks.length > 0; page++) {
    const ideal = (text.length * page) / count;
    cuts.add(
      breaks.reduce((best, index) => (Math.abs(index - ideal) < Math.abs(best - ideal) ? index : best)),
    );
  }
  return [...cuts].map((cut, index, all) => text.slice(cut, all[index + 1]).trim());
}
