/** Text that nothing marks: the reading that is sure, or a refusal that offers the likely ones. */
import type { Choice } from '../../../schemas/plain/read-report';
import { decodeLoosely } from '../../encoding/decode-text';
import { unreadable } from '../table';
import { familiarity } from './familiarity';
import { LANGUAGES, WESTERN } from './languages';
import { rank, readingOf, type Evidence, type Reading } from './readings';
import { tryDecode, type Text } from './try-decode';
import { wideReadings } from './wide';

const ENCODINGS = [...new Set(LANGUAGES.flatMap(({ encodings }) => encodings))];
const MOST_CHOICES = 5;
const CHOICE_LENGTH = 60;

/** How much less likely than the best a reading may be, and still be offered. */
const OFFERED_COST = 25;

/** What is taken off the cost of a language whose own the plain words wholly seem. */
const CONTEXT = 6;

const SPACE = Buffer.from(' ');
const SAMPLE = { bytes: 3_000, wordBytes: 200, plainBytes: 20_000 };

/** Different words with bytes beyond ASCII: the first of them, and any later one that brings a new byte. */
function sampleOf(bytes: Buffer): Uint8Array[] {
  const words = new Map<string, Uint8Array>();
  const seen = new Set<number>();
  let [start, size, wanted] = [0, 0, false];
  for (let at = 0; at <= bytes.length; at++) {
    const byte = bytes[at] ?? 0x20;
    // In a long run of plain letters, the sample begins near the first byte that matters.
    if (!wanted && at - start > SAMPLE.wordBytes / 2 && byte < 0x80 && (bytes[at - 1] ?? 0) < 0x80)
      start = at;
    if (byte > 0x7f && at - start < SAMPLE.wordBytes && (size < SAMPLE.bytes || !seen.has(byte))) {
      seen.add(byte);
      wanted = true;
    }
    // No encoding has these inside a character.
    if (byte > 0x2c && !(byte >= 0x3b && byte <= 0x3e)) continue;
    if (wanted) {
      // The space after a whole word shows up a character that lacks its second byte.
      const isWhole = at - start <= SAMPLE.wordBytes;
      const word = isWhole
        ? Buffer.concat([bytes.subarray(start, at), SPACE])
        : bytes.subarray(start, start + SAMPLE.wordBytes);
      const key = word.toString('latin1');
      if (!words.has(key)) size += word.length;
      words.set(key, word);
    }
    [start, wanted] = [at + 1, false];
  }
  return [...words.values()];
}

function evidenceFor(bytes: Buffer, showsLanguage: string): Evidence {
  const [tag = ''] = showsLanguage.split('-');
  const text = bytes.toString('latin1', 0, SAMPLE.plainBytes).toLowerCase();
  const words = [...new Set(text.match(/(?<![a-z\x80-\uffff])[a-z]{1,30}(?![a-z\x80-\uffff])/g))].join(' ');
  const familiar = familiarity(words);
  return {
    shows: tag === 'en' ? [] : LANGUAGES.filter(({ tags }) => tags.includes(tag)),
    familiarity,
    context: (language) => CONTEXT * Math.min(1, words.length / 12) * familiar(language),
  };
}

/** Each reading is shown from where it first parts from another, so that no two samples look the same. */
function choicesOf(bytes: Uint8Array, readings: Reading[]): Choice[] {
  const texts = readings.flatMap(({ encoding }) => tryDecode(bytes, encoding) ?? []);
  return texts.map(({ text, encoding }, index) => {
    let at = Math.max(0, text.search(/\P{ASCII}/u));
    for (const other of texts.filter((_, place) => place !== index))
      if (other.text.startsWith(text.slice(0, at + CHOICE_LENGTH / 2)))
        while (at < text.length && text[at] === other.text[at]) at++;
    const before = /(?<!\S)[^\r\n]*$/.exec(text.slice(Math.max(0, at - CHOICE_LENGTH / 3), at))?.[0] ?? '';
    const sample = text.slice(at - before.length, at - before.length + CHOICE_LENGTH);
    return {
      value: encoding,
      sample: sample
        .trim()
        .replace(/\s*[\r\n]\s*/g, ' / ')
        .replace(/\p{Cc}/gu, ' '),
    };
  });
}

function ask(bytes: Uint8Array, readings: Reading[]): never {
  const least = readings[0]?.cost ?? 0;
  const likely = readings.filter(({ cost }, index) => index < 2 || cost < least + OFFERED_COST);
  const choices = choicesOf(bytes, likely.slice(0, MOST_CHOICES));
  const named = choices.map(({ value, sample }) => `"${value}" for “${sample}”`).join('; ');
  throw unreadable(
    `The text is not UTF-8, and its encoding cannot be told for sure. Save it as UTF-8, or give the "encoding" that reads rightly${named && `: ${named}`}`,
    'encoding',
    choices,
  );
}

/** Servers and old programs declare Latin-1 whatever they send, so that is believed only where it is a likely reading. */
export function guess(bytes: Buffer, language: string, saysWestern: boolean): Text {
  const evidence = evidenceFor(bytes, language);
  const words = sampleOf(bytes);
  const narrow = ENCODINGS.map((encoding) => readingOf(encoding, decodeLoosely(words, encoding), evidence));
  const possible = [...narrow, ...wideReadings(bytes, evidence)].filter(
    ({ sample }) => !sample.includes('\ufffd'),
  );
  const { readings, sure } = rank(possible, evidence);
  const [best] = readings;
  const isBelieved =
    saysWestern && readings.some(({ encoding, faulty }) => encoding === WESTERN && faulty < 0.5);
  const text = tryDecode(bytes, isBelieved ? WESTERN : sure ? best?.encoding : undefined);
  return text ?? ask(bytes, readings);
}
