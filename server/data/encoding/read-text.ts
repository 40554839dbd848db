/** A file's bytes as text, or a question: never the wrong letters. */
import { isAscii, isUtf8 } from 'node:buffer';
import type { Choice } from '../../../schemas/plain/read-report';
import { bufferOf } from '../../encoding/bytes';
import {
  declaredEncoding,
  decodeLoosely,
  decodeText,
  markedEncoding,
  nameOf,
} from '../../encoding/decode-text';
import { unreadable } from '../table';
import { evidenceFor, rank, readingOf, sampleOf, type Reading } from './guess';
import { LANGUAGES, WESTERN } from './languages';
import { unmarkedWide, wideReadings } from './wide';

export interface Text {
  text: string;
  encoding: string;
}

export interface Clues {
  /** The user's word. */
  chosen: string | null;
  /** A Content-Type's. */
  served?: string;
  language?: string;
}

const ENCODINGS = [...new Set(LANGUAGES.flatMap(({ encodings }) => encodings))];
const MOST_CHOICES = 5;
const CHOICE_LENGTH = 60;

/** How much less likely than the best a reading may be, and still be offered. */
const OFFERED_COST = 25;

function tryDecode(bytes: Uint8Array, encoding: string | undefined): Text | undefined {
  if (!encoding) return undefined;
  try {
    const text = decodeText(bytes, encoding).replace(/^\uFEFF+/, '');
    const name = markedEncoding(bytes) ?? nameOf(encoding);
    // Windows-1258 writes most tones as marks of their own.
    return { text: name === 'windows-1258' ? text.normalize() : text, encoding: name };
  } catch {
    return undefined;
  }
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
function guess(bytes: Buffer, language: string, saysWestern: boolean): Text {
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

/** Read as a code page, UTF-8 with one damaged byte would have every accent wrong. */
function damagedUtf8(bytes: Uint8Array): Text | undefined {
  const lenient = new TextDecoder().decode(bytes);
  const damaged = lenient.match(/\ufffd/g)?.length ?? 0;
  if ((lenient.match(/[^\p{ASCII}\ufffd]/gu)?.length ?? 0) < 3 * damaged) return undefined;
  if (lenient.trimStart().startsWith('<'))
    return { text: lenient.replaceAll('\ufffd', ''), encoding: 'utf-8' };
  throw unreadable(
    `Line ${lenient.slice(0, lenient.indexOf('\ufffd')).split('\n').length} has a byte that is not UTF-8, as the rest of the file is`,
  );
}

/** One or two characters can be valid UTF-8 by chance, but no more. */
const isSurelyUtf8 = (bytes: Uint8Array): boolean =>
  isUtf8(bytes) && /(?:\p{ASCII}*\P{ASCII}){3}/uy.test(bufferOf(bytes).toString('utf8', 0, 200_000));

/** Valid UTF-8 beats what is declared or was once chosen, since that is so often stale. */
export function readText(file: Uint8Array, { chosen, served, language = 'en' }: Clues): Text {
  const bytes = bufferOf(file);
  if (chosen) {
    const text = tryDecode(bytes, !/^utf/i.test(chosen) && isSurelyUtf8(bytes) ? 'utf-8' : chosen);
    if (!text) throw unreadable(`The text is not in the encoding "${chosen}"`, 'encoding');
    return text;
  }
  const mark = markedEncoding(bytes);
  const shifted = isAscii(bytes) && bytes.includes('\x1b$B') ? 'iso-2022-jp' : undefined;
  const unicode = tryDecode(bytes, mark ?? unmarkedWide(bytes) ?? shifted) ?? tryDecode(bytes, 'utf-8');
  if (unicode) return unicode;
  if (mark && mark !== 'utf-8')
    throw unreadable(`The text is ${mark.toUpperCase()}, and is cut off or damaged`);
  const declared = tryDecode(bytes, declaredEncoding(bytes)) ?? tryDecode(bytes, served);
  if (declared && declared.encoding !== WESTERN) return declared;
  return (declared ? undefined : damagedUtf8(bytes)) ?? guess(bytes, language, !!declared);
}
