import { eld } from 'eld/extrasmall';
import type { Language } from './languages';

const DETECTED = new Set(Object.values(eld.info().Languages));

/** About what a word of a language gets, given to the few languages that the detector lacks. */
const USUAL = 0.5;

/** The detector scores a language that is alone in its script lower than it scores nonsense in Cyrillic. */
const LEAST: Record<string, number | undefined> = { he: 0.7, el: 0.7 };

/** From 0 to 1 for each language, how much the runs of letters in some words are like its own. */
export function familiarity(words: string): (language: Language) => number {
  const scores: Record<string, number | undefined> = eld.detect(words.normalize()).getScores();
  return ({ tags }) =>
    tags.some((tag) => DETECTED.has(tag))
      ? Math.max(...tags.map((tag) => Math.max(scores[tag] ?? 0, LEAST[tag] ?? 0)))
      : USUAL;
}
