/** Which of a source's stories its word lists, age and limit let through. */
import { toMs, type Instant } from '../../schemas/plain/duration';
import type { SourceSettings } from '../../schemas/sources';
import { folded } from '../text/folded';

interface Story {
  text?: string;
  tag?: string;
  updatedAt?: Instant;
}

const UNSPACED = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Thai}]/u;

/** Whole words, so that "war" does not catch "award"; `*` stands for the rest of a word. */
function matcher(words: string[]): RegExp | undefined {
  const patterns = words
    .map(folded)
    .filter(Boolean)
    .map((word) => {
      const literal = word
        .replace(/[\\^$.+?()[\]{}|/]/g, '\\$&')
        .replace(/^\*+|\*+$/g, '')
        .replaceAll('*', '\\*');
      if (UNSPACED.test(word)) return literal;
      return `${word.startsWith('*') ? '' : '(?<![\\p{L}\\p{N}])'}${literal}${word.endsWith('*') ? '' : '(?![\\p{L}\\p{N}])'}`;
    });
  return patterns.length > 0 ? new RegExp(patterns.join('|'), 'u') : undefined;
}

/** A story without a date is never too old. */
export const isFresh = ({ updatedAt }: Story, { maxAge }: SourceSettings, now: Instant): boolean =>
  maxAge === null || updatedAt === undefined || now - updatedAt <= toMs(maxAge);

/** Without dates, the first stories count as the newest. */
export function select<Entry extends Story>(
  stories: Entry[],
  settings: SourceSettings,
  most: number,
): Entry[] {
  const [include, exclude] = [matcher(settings.include), matcher(settings.exclude)];
  const wanted = stories.filter(({ text = '', tag = '' }) => {
    const words = include || exclude ? folded(`${tag} | ${text}`) : '';
    return (include?.test(words) ?? true) && !exclude?.test(words);
  });
  const newest = [...wanted]
    .sort((a, b) => (b.updatedAt ?? 0) - (a.updatedAt ?? 0))
    .slice(0, Math.min(most, settings.limit ?? most));
  if (settings.order !== 'as-given') return settings.order === 'newest-first' ? newest : newest.reverse();
  const kept = new Set(newest);
  return wanted.filter((story) => kept.has(story));
}
