/** Finds a time of day in a text: 19:30, 7:30 pm, 7pm, 19.30, 19h30 or 19時30分. */

export interface WrittenTime {
  /** Up to 24, which is the end of a day. */
  hour: number;
  minute: number;
  second: number;
  millisecond: number;
  /** The text on either side of it. */
  before: string;
  after: string;
}

/** The digits that are not ASCII come in runs of ten, of which these are the zeros. */
const ZEROS = [
  0x660, 0x6f0, 0x966, 0x9e6, 0xa66, 0xae6, 0xbe6, 0xc66, 0xce6, 0xd66, 0xe50, 0xed0, 0x1040, 0x17e0,
];

function asciiDigit(digit: string): string {
  const code = digit.charCodeAt(0);
  const zero = ZEROS.find((first) => code >= first && code < first + 10);
  return zero === undefined ? digit : String(code - zero);
}

/** In lower case with ASCII digits, and without accents or direction marks. */
export const plainLetters = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f\p{Cf}]/gu, '')
    .normalize('NFC')
    .toLowerCase()
    .replace(/ı/g, 'i')
    .replace(/ς/g, 'σ')
    .replace(/\u2212/g, '-')
    .replace(/(?![0-9])\p{Nd}/gu, asciiDigit)
    .replace(/\s+/g, ' ')
    .trim();

const HALF = String.raw`(?: ?(?<half>[ap])\.? ?m\b\.?)`;

/** In the order in which they are tried. A dotted time comes last, since 24.12 may be the date beside another. */
const FORMS = [
  String.raw`(?<![\d:+])(?<h>\d\d?):(?<m>\d\d)(?::(?<s>\d\d)(?:[.,](?<f>\d+))?)?(?![\d:])${HALF}?`,
  String.raw`(?<![\d.:])(?<h>\d\d?) ?[時时点點시](?: ?(?<m>\d\d?) ?[分분])?(?: ?(?<s>\d\d?) ?[秒초])?`,
  String.raw`(?<![\d.:])(?<h>\d\d?) ?(?:h|uhr)(?: ?(?<m>\d\d)(?![\d./]))?(?![\p{L}\d])`,
  String.raw`(?<![\d.:])(?<h>\d\d?)${HALF}`,
  String.raw`(?<=\d.* )(?<h>\d\d?)\.(?<m>\d\d)(?:\.(?<s>\d\d))?(?![\d./])${HALF}?`,
  String.raw`(?<![\d./-])(?<h>\d\d?)\.(?<m>\d\d)(?![\d./])${HALF}?`,
].map((form) => new RegExp(form, 'u'));

/** Takes a short text in `plainLetters`. Null if it holds a time that no clock shows, such as 25:00 or 13 pm. */
export function findTime(given: string): WrittenTime | null | undefined {
  const text = given.replace(/\b(?:12 ?)?noon\b/, '12:00');
  for (const form of FORMS) {
    const match = form.exec(text);
    if (!match) continue;
    const { h, m, s = '0', f = '', half } = match.groups ?? {};
    const [written, minute, second] = [Number(h), Number(m ?? 0), Number(s)];
    if (half && written > 12 && (half === 'a' || m === undefined || written > 23)) return null;
    const hour = half ? (written % 12) + (half === 'p' ? 12 : 0) : written;
    if (minute > 59 || second > 59 || hour > (minute + second > 0 ? 23 : 24)) return null;
    return {
      hour,
      minute,
      second,
      millisecond: Number(f.slice(0, 3).padEnd(3, '0')),
      before: text.slice(0, match.index),
      after: text.slice(match.index + match[0].length),
    };
  }
  return undefined;
}

const twoDigits = (value: number): string => String(value).padStart(2, '0');

/** As 19:30, or 19:30:15. */
export const timeText = ({ hour, minute, second }: Pick<WrittenTime, 'hour' | 'minute' | 'second'>): string =>
  [hour, minute, ...(second ? [second] : [])].map(twoDigits).join(':');

/** A text that is a time of day and nothing else, as 19:30. One that has that form already is kept as it is. */
export function readTimeOfDay(text: string): string | undefined {
  if (/^(?:[01]?\d|2[0-3]):[0-5]\d(?::[0-5]\d)?$/.test(text)) return text;
  const time = text.length <= 40 && findTime(plainLetters(text).replace(/^midnight$/, '0:00'));
  const alone = time && time.before === '' && /^ ?(?:h|uhr)?$/.test(time.after);
  return alone && time.hour < 24 && time.millisecond === 0 ? timeText(time) : undefined;
}
