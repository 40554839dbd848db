/** Converts between a field's value and its typed text. Text that cannot be read is passed on, for the schema to refuse. */
import { readAmount } from '../../core/text/written-number';
import { seconds, toMs, toSeconds } from '../../schemas/plain/duration';
import { durationText, durationWords } from '../state/words';
import type { Spec, TimeReader } from './spec';

const numberOr = (text: string): number | string => (Number.isFinite(Number(text)) ? Number(text) : text);

const instantOr = (text: string): number | string =>
  Number.isNaN(Date.parse(text)) ? text : Date.parse(text);

export function fromText(
  { control, empty, most = Infinity, time }: Spec,
  text: string,
  language: string,
): unknown {
  if (control === 'words')
    return text
      .split(',')
      .map((word) => word.trim())
      .filter(Boolean);
  if (text === '' || (empty !== '' && text.trim() === '')) return empty;
  if (control === 'number') {
    // Where a point groups thousands, a scale of 1.125 is still no thousand.
    const amount = readAmount(text, language);
    return amount !== undefined && amount <= most ? amount : (readAmount(text, 'en') ?? text);
  }
  if (time) {
    const ms = time.read(text);
    // The schema might take the text itself, as another length.
    return ms === undefined ? `${text.replace(/\?$/, '')}?` : toSeconds(ms);
  }
  if (control === 'instant') return instantOr(text);
  if (control === 'easing' && text.includes(','))
    return text
      .replace(/[^\d.,-]|^cubic-/g, '')
      .split(',')
      .map(numberOr);
  return text;
}

export function toText({ control }: Pick<Spec, 'control'>, value: unknown): string {
  if (Array.isArray(value)) return value.join(', ');
  if (typeof value !== 'number') return typeof value === 'string' ? value : '';
  if (control === 'duration') return durationText(toMs(seconds(value)));
  if (control !== 'instant') return String(value);
  return new Date(value - new Date(value).getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
}

/** How a typed time was read, or else what to type. */
export function readingOf({ read, takes }: TimeReader, text: string): { words: string; isRead: boolean } {
  const ms = read(text);
  return { words: ms === undefined ? takes : `Read as ${durationWords(ms)}`, isRead: ms !== undefined };
}
