import { DAY, HOUR, MINUTE, type Milliseconds } from '../../../schemas/plain/duration';
import type { AgeWords, CountedWords } from '../../../schemas/plain/words';
import { displayTime } from '../../time/format';

const ENGLISH: AgeWords = {
  now: 'just now',
  minutes: { forms: ['# min ago'], choices: '' },
  hours: { forms: ['# h ago'], choices: '' },
  days: { forms: ['# days ago', '# day ago'], choices: '01' },
  digits: [...'0123456789'],
};

function counted(count: number, { forms, choices }: CountedWords, digits: string[]): string {
  const form = forms[Number(choices[count < 100 ? count : 100 + (count % 100)] ?? 0)] ?? '';
  return form.replace('#', [...String(count)].map((digit) => digits[Number(digit)]).join(''));
}

export function ageText(ageMs: Milliseconds, format: string, words = ENGLISH): string {
  const age = Math.max(0, ageMs);
  if (format !== 'relative') return displayTime(age, format, 'down');
  if (age < MINUTE) return words.now;
  if (age < HOUR) return counted(Math.floor(age / MINUTE), words.minutes, words.digits);
  if (age < DAY) return counted(Math.floor(age / HOUR), words.hours, words.digits);
  return counted(Math.floor(age / DAY), words.days, words.digits);
}

/** The room that an age is given for its first 99 days, so that it never moves its neighbours as it counts. */
export function widestAge(
  format: string,
  words: AgeWords | undefined,
  widest: (texts: string[]) => string,
): string {
  if (format !== 'relative') return ageText(DAY - 1, format).replace(/\d/g, '0');
  if (!words) return '00 days ago';
  const number = widest(words.digits.map((digit) => digit + digit));
  const forms = [words.minutes, words.hours, words.days].flatMap((unit) => unit.forms);
  return widest([words.now, ...forms.map((form) => form.replace('#', number))]);
}
