/**
 * Which code page unmarked text is in, by how well each reading is spelt. A detector that counts byte pairs needs
 * paragraphs, always names a winner, and cannot be told the language; these files are often three headlines.
 */
import { LANGUAGES, WESTERN, WESTERN_LANGUAGES, type Language } from './languages';
import { fitOf, spell, type Fit } from './spelling';

export interface Reading {
  encoding: string;
  /** The words that differ from one encoding to the next. */
  sample: string;
  cost: number;
  /** The share of its words that none of the encoding's languages could have. */
  faulty: number;
  /** The languages that could have every word. */
  languages: Language[];
}

/** The likeliest reading is taken when it is some 400 times as likely as the next. */
const MARGIN = 6;

/** How much likelier another reading must be to cast doubt on one in Windows-1252 that is well spelt. */
const DOUBT = { usual: 0.5, rare: 3 };

/** What speaks for or against a reading besides its spelling. */
const COST = {
  otherWindows: 2,
  rareEncoding: 5,
  showsLanguage: -8,
  westernName: 3,
  otherName: 8,
  typicalWord: -1.5,
};

/** What is taken off for each byte of a wholly familiar word. */
const FAMILIAR_BYTE = 2;

const MOST_FAULTY = 0.15;
export interface Evidence {
  /** The languages that the show's `language` may mean. English, the default, says nothing. */
  shows: Language[];
  /** What the text's words of plain letters, which are the same in every encoding, take off a language's cost. */
  context: (language: Language) => number;
  /** From 0 to 1, how much a word is like those of each language. */
  familiarity: (word: string) => (language: Language) => number;
}

function weighed(word: string, languages: Language[], { familiarity }: Evidence): Fit[] {
  const fits = languages.map((language) => ({ language, ...fitOf(word, language) }));
  if (!fits.some(({ sound }) => sound)) return fits;
  const familiar = familiarity(word);
  return fits.map(({ language, cost, sound }) => {
    const bytes = word.length * (language.everyday ? 2 : 1);
    return { sound, cost: cost - (sound ? FAMILIAR_BYTE * bytes * familiar(language) : 0) };
  });
}

/** A word beside a sign counts as it would if the sign were a letter of it. */
const plainGain = (word: string, { familiarity }: Evidence): number =>
  FAMILIAR_BYTE * word.length * Math.max(...LANGUAGES.map(familiarity(word)));

export function readingOf(encoding: string, sample: string, evidence: Evidence): Reading {
  const { shows, context } = evidence;
  const { signs, strays, words, plain } = spell(sample);
  const candidates = LANGUAGES.filter(({ encodings, everyday }) =>
    encoding.startsWith('utf-16') ? everyday : encodings.includes(encoding),
  );
  const fits = words.map((word) => weighed(word, candidates, evidence));
  const foreign = candidates.map((language) =>
    encoding === WESTERN && WESTERN_LANGUAGES.includes(language) ? COST.westernName : COST.otherName,
  );
  const asName = fits.map((row) => Math.min(...row.map(({ cost }, index) => cost + (foreign[index] ?? 0))));
  const costs = candidates.map(
    (language, index) =>
      fits.reduce((sum, row, word) => sum + Math.min(row[index]?.cost ?? 0, asName[word] ?? 0), 0) +
      (shows.includes(language) ? COST.showsLanguage : 0) +
      (language.encodings.indexOf(encoding) > 0 && encoding !== WESTERN ? COST.rareEncoding : 0) -
      context(language),
  );
  const faults = strays + fits.filter((row) => !row.some(({ sound }) => sound)).length;
  return {
    encoding,
    sample,
    cost:
      signs -
      plain.reduce((sum, word) => sum + plainGain(word, evidence), 0) +
      Math.min(...costs) +
      (encoding === WESTERN ? 0 : COST.otherWindows),
    faulty: faults / Math.max(1, words.length + strays),
    languages: candidates.filter((_, index) => strays === 0 && fits.every((row) => row[index]?.sound)),
  };
}

/** Windows-1252 is by far the commonest, so it is taken where it is well spelt and nothing speaks for another. */
function isPlainlyWestern(western: Reading, all: Reading[], { shows }: Evidence): boolean {
  const { strays, words } = spell(western.sample);
  const isWestern = (word: string) => WESTERN_LANGUAGES.some((language) => fitOf(word, language).sound);
  const objects = ({ encoding, languages, cost, sample }: Reading) => {
    const usual = languages.filter(({ encodings }) => encodings[0] === encoding);
    const doubt = usual.length > 0 && words.length > 0 ? DOUBT.usual : DOUBT.rare;
    const isShows = (shows.some(({ encodings }) => encodings[0] === WESTERN) ? usual : languages).some(
      (language) => shows.includes(language),
    );
    return (
      sample !== western.sample && languages.length > 0 && western.cost - cost > (isShows ? -MARGIN : doubt)
    );
  };
  return strays === 0 && words.every(isWestern) && !all.some(objects);
}

/** The readings that are possible, the likeliest first, and whether the first is sure. */
export function rank(all: Reading[], evidence: Evidence): { readings: Reading[]; sure: boolean } {
  const sorted = [...all].sort((one, other) => one.cost - other.cost);
  const westernSample = all.find(({ encoding }) => encoding === WESTERN)?.sample;
  // Encodings that give the same text are one reading, such as those that have "Tomáš" in the same bytes.
  const readings = sorted
    .filter(({ sample }, index) => sorted.findIndex((other) => other.sample === sample) === index)
    .map((reading) => (reading.sample === westernSample ? { ...reading, encoding: WESTERN } : reading));
  const western = readings.find(({ encoding }) => encoding === WESTERN);
  if (western && isPlainlyWestern(western, all, evidence)) return { readings: [western], sure: true };
  const [best, next] = readings;
  if (!best || best.faulty > MOST_FAULTY) return { readings, sure: false };
  const lead = (other: Reading | undefined) => (other?.cost ?? Infinity) - best.cost;
  const isUsual = LANGUAGES.some(({ encodings }) => encodings[0] === best.encoding);
  // Runs of two letters, which is all that the detector sees of other alphabets, are often familiar by chance.
  const margin = isUsual && /\p{Script=Latin}/u.test(best.sample) ? MARGIN : 1.5 * MARGIN;
  // Names from several languages can look like the words of one, and a single word may only be misspelt.
  const isSlight = !!western && (western.faulty === 0 || /^\p{ASCII}*[À-ÿ]\p{ASCII}*$/u.test(western.sample));
  const overrules = best === western || !isSlight || lead(western) >= 2 * margin;
  return { readings, sure: lead(next) >= margin && overrules };
}
