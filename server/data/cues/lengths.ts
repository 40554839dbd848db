/** Lengths as a schedule has them, where 30 and 0:30 are both thirty minutes. */
import { DAY, HOUR, MINUTE, parseDuration, SECOND, type Milliseconds } from '../../../schemas/plain/duration';
import { plainLetters } from '../../../schemas/plain/written-time';
import type { ReadOptions } from '../../../schemas/sources';
import type { CellValue } from '../table';

export interface Length {
  /** Undefined for a cell that is no length. */
  ms?: Milliseconds;
  /** Set for a cell such as 5:00 where nothing showed whether that is hours or minutes. */
  guessed?: true;
}

/** No slot in a schedule is this many hours long, so 45:00 is minutes and seconds. */
const TOO_MANY_HOURS = 13;
/** Where nothing else decides, 3:00 is hours and 4:00 minutes. */
const LIKELY_HOURS = 3;

const PAIR = /^(\d{1,3}):([0-5]\d)$/;

function unitIn(header: string): Milliseconds | undefined {
  const text = plainLetters(header.slice(0, 100));
  if (/\b(?:m|mins?|minutes?|minuten|minutos)\b/.test(text)) return MINUTE;
  if (/\b(?:s|secs?|seconds|sek|sekunden)\b/.test(text)) return SECOND;
  return /\b(?:h|hrs?|hours|std|stunden)\b/.test(text) ? HOUR : undefined;
}

function formIn(header: string): ReadOptions['lengths'] {
  if (/h:mm/i.test(header)) return 'hours-minutes';
  return /m:ss|min:sec/i.test(header) ? 'minutes-seconds' : null;
}

/** "1h30", "30'", "1,5 Std." and "20 Minuten" in the spelling that commands take. */
const withUnits = (text: string): string =>
  text
    .replace(/(?<=\d),(?=\d)/, '.')
    .replace(/(?<=\p{L})[.,]|\band\b/gu, '')
    .replace(/(?<=[\d ])(?:std|stunden?|heures?|horas?|ore|uur|時間|小时)/, 'h')
    .replace(/(?<=[\d ])(?:minuten|minutos?|minuti|mn|мин|分钟|分|['’′](?!['’′]))/, 'm')
    .replace(/(?<=[\d ])(?:sek|sekunden|秒|["”]|['’′]{2})$/, 's')
    .replace(/^(\d+ ?h(?:rs?|ours?)? ?\d\d)$/, '$1m');

/** A workbook's cell that shows its hours and minutes was typed that way, and is as open to doubt as a text. */
function textOf(cell: string, held: CellValue | undefined): string {
  if (held?.type !== 'duration') return plainLetters(cell.slice(0, 60));
  const minutes = held.ms / MINUTE;
  const typed = `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}`;
  const isTyped = cell.replace(/^0(?=\d)/, '') === typed || held.ms >= TOO_MANY_HOURS * HOUR;
  return isTyped && PAIR.test(typed) ? typed : `${Math.round(held.ms / SECOND)}s`;
}

/**
 * Reads the cells of one column. `slot` is the time until the row's end or the next row's start, which shows whether 5:00
 * is hours or minutes.
 */
export function lengthReader(header: string, cells: string[], option: ReadOptions['lengths']) {
  const [unit, form] = [unitIn(header), option ?? formIn(header)];
  const firsts = cells.flatMap((cell) => PAIR.exec(cell)?.[1] ?? []).map(Number);
  const hasMinutes = firsts.some((first) => first >= TOO_MANY_HOURS);
  const hasHours = firsts.includes(0);

  function readPair(first: number, second: number, slot: Milliseconds | undefined): Length {
    const [long, short] = [first * HOUR + second * MINUTE, first * MINUTE + second * SECOND];
    if (form) return { ms: form === 'hours-minutes' ? long : short };
    if (first >= TOO_MANY_HOURS) return { ms: short };
    // One reading is sixty times the other, and the slot lies nearer to one of them.
    if (slot && (first > 0 || slot <= 2 * short)) return { ms: slot * slot > long * short ? long : short };
    const isLong = first === 0 || (!hasMinutes && first <= LIKELY_HOURS);
    const isSure = isLong && !hasMinutes && hasHours && Math.max(...firsts) <= LIKELY_HOURS;
    return { ms: isLong ? long : short, ...(!isSure && !slot && { guessed: true }) };
  }

  function read(text: string, slot: Milliseconds | undefined): Length {
    const [, first, second] = PAIR.exec(text) ?? [];
    if (first !== undefined) return readPair(Number(first), Number(second), slot);
    if (/^\d+(?:[.,]\d+)?$/.test(text)) {
      // Without a unit, 1.5 and 1.30 may be hours, minutes or a time.
      const count = Number(text.replace(',', '.'));
      return unit || Number.isInteger(count) ? { ms: Math.round(count * (unit ?? MINUTE)) } : {};
    }
    const [, clock, word] = /^(\d+:\d\d) ?(h|hrs?|hours?|std\.?|m|mins?\.?)$/.exec(text) ?? [];
    if (clock) return { ms: parseDuration(word?.startsWith('m') ? clock : `${clock}:00`) };
    return { ms: parseDuration(withUnits(text)) };
  }

  return (cell: string, held: CellValue | undefined, slot?: Milliseconds): Length => {
    const text = textOf(cell, held);
    const length = read(text, slot);
    // More than a day, with no unit, is likelier a time of day or a count of seconds.
    const most = /\p{L}/u.test(text) ? Infinity : DAY;
    return length.ms !== undefined && length.ms >= 0 && length.ms <= most ? length : {};
  };
}
