/**
 * Which code page unmarked text is in, by how well each reading is spelt. A detector that counts byte pairs needs
 * paragraphs, always names a winner, and cannot be told the language; these files are often three headlines.
 */
import { LANGUAGES, WESTERN, WESTERN_LANGUAGES, type Language } from './languages';
import { FAULT, fitOf, spell, type Fit } from './spelling';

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
const DOUBT = 1.5;

/** What speaks for or against a reading besides its spelling. */
const COST = {
  otherWindows: 2,
  rareEncoding: 5,
  showsLanguage: -8,
  westernName: 3,
  otherName: 8,
  typicalWord: -1.5,
};

const MOST_FAULTY = 0.15;
const MOST_TYPICAL = 4;
const SAMPLE = { bytes: 3_000, wordBytes: 200, plainBytes: 20_000 };

/** Different words with bytes beyond ASCII: the first of them, and any later one that brings a new byte. */
export function sampleOf(bytes: Buffer): Uint8Array[] {
  const words = new Map<string, Uint8Array>();
  const seen = new Set<number>();
  let [start, size, wanted] = [0, 0, false];
  for (let at = 0; at <= bytes.length; at++) {
    const byte = bytes[at] ?? 0x20;
    if (byte > 0x7f && at - start < SAMPLE.wordBytes && (size < SAMPLE.bytes || !seen.has(byte))) {
      seen.add(byte);
      wanted = true;
    }
    // No encoding has these inside a character.
    if (byte > 0x2c && !(byte >= 0x3b && byte <= 0x3e)) continue;
    if (wanted) {
      const word = bytes.subarray(start, Math.min(at, start + SAMPLE.wordBytes));
      const key = word.toString('latin1');
      if (!words.has(key)) size += word.length;
      words.set(key, word);
    }
    [start, wanted] = [at + 1, false];
  }
  return [...words.values()];
}

export interface Evidence {
  /** The languages that the show's `language` may mean. English, the default, says nothing. */
  shows: Language[];
  /** How many of the text's words of plain letters are typical of a language. */
  typical: Map<Language, number>;
}

export function evidenceFor(bytes: Buffer, showsLanguage: string): Evidence {
  const [tag = ''] = showsLanguage.split('-');
  const text = bytes.toString('latin1', 0, SAMPLE.plainBytes).toLowerCase();
  const words = [...new Set(text.match(/(?<![a-z\x80-\uffff])[a-z]{1,30}(?![a-z\x80-\uffff])/g))];
  return {
    shows: tag === 'en' ? [] : LANGUAGES.filter(({ tags }) => tags.includes(tag)),
    typical: new Map(
      LANGUAGES.map((language) => [language, words.filter((word) => language.typical?.test(word)).length]),
    ),
  };
}

export function readingOf(encoding: string, sample: string, { shows, typical }: Evidence): Reading {
  const { signs, strays, words } = spell(sample);
  const candidates = LANGUAGES.filter(({ encodings, everyday }) =>
    encoding.startsWith('utf-16') ? everyday : encodings.includes(encoding),
  );
  const fits = candidates.map((language) => words.map((word) => fitOf(word, language)));
  const ofWord = (index: number): Fit[] => fits.flatMap((row) => row[index] ?? []);
  const asName = words.map(
    (_, index) =>
      (encoding === WESTERN ? COST.westernName : COST.otherName) +
      Math.min(...ofWord(index).map(({ cost }) => cost)),
  );
  const costs = candidates.map(
    (language, index) =>
      (fits[index] ?? []).reduce((sum, { cost }, word) => sum + Math.min(cost, asName[word] ?? cost), 0) +
      (shows.includes(language) ? COST.showsLanguage : 0) +
      (language.encodings.indexOf(encoding) > 0 && encoding !== WESTERN ? COST.rareEncoding : 0) +
      COST.typicalWord * Math.min(MOST_TYPICAL, typical.get(language) ?? 0),
  );
  const faults = strays + words.filter((_, index) => !ofWord(index).some(({ sound }) => sound)).length;
  return {
    encoding,
    sample,
    cost: signs + Math.min(...costs) + (encoding === WESTERN ? 0 : COST.otherWindows),
    faulty: faults / Math.max(1, words.length + strays),
    languages: candidates.filter((_, index) => strays === 0 && fits[index]?.every(({ sound }) => sound)),
  };
}

/** Windows-1252 is by far the commonest, so it is taken where it is well spelt and nothing speaks for another. */
function isPlainlyWestern(western: Reading, all: Reading[], { shows }: Evidence): boolean {
  const { strays, words } = spell(western.sample);
  const isWestern = (word: string) => WESTERN_LANGUAGES.some((language) => fitOf(word, language).sound);
  // Such as "Tomáš", which is the same bytes in both.
  const central = all.find(
    ({ encoding, sample }) => encoding === 'windows-1250' && sample === western.sample,
  );
  const objects = ({ languages, cost, sample }: Reading) => {
    const isShows = languages.some(
      (language) => shows.includes(language) && language.encodings[0] !== WESTERN,
    );
    return (
      sample !== western.sample && languages.length > 0 && cost < western.cost + (isShows ? MARGIN : -DOUBT)
    );
  };
  return strays === 0 && (words.every(isWestern) || !!central?.languages.length) && !all.some(objects);
}

/** The readings that are possible, the likeliest first, and whether the first is sure. */
export function rank(all: Reading[], evidence: Evidence): { readings: Reading[]; sure: boolean } {
  const sorted = [...all].sort((one, other) => one.cost - other.cost);
  const found = all.find(({ encoding }) => encoding === WESTERN);
  const western = found && {
    ...found,
    cost: sorted.find(({ sample }) => sample === found.sample)?.cost ?? 0,
  };
  const readings = sorted
    .filter(({ sample }, index) => sorted.findIndex((other) => other.sample === sample) === index)
    .map((reading) => (reading.sample === western?.sample ? western : reading));
  if (western && isPlainlyWestern(western, all, evidence)) return { readings: [western], sure: true };
  const [best, next] = readings;
  const sure = !!best && best.faulty <= MOST_FAULTY && (next?.cost ?? Infinity) - best.cost >= MARGIN;
  return { readings, sure };
}
