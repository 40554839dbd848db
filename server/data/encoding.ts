import { analyse } from 'chardet';
import { declaredEncoding, decodeText } from '../encoding/decode-text';
import { unreadable } from './table';

/** The letters beyond ASCII of each language that a Latin code page is used for. */
const WESTERN = [
  'äöüß',
  'àâçéèêëîïôùûüœæ',
  'áéíóúñü',
  'áâãàçéêíóôõú',
  'àèéìòù',
  'åäöé',
  'åæøé',
  'áðéíóúýþæö',
  'éëïöü',
];
const ALPHABETS: Record<string, string[]> = {
  'windows-1252': WESTERN,
  'windows-1250': ['ąćęłńóśźż', 'áčďéěíňóřšťúůýž', 'áäčďéíĺľňóôŕšťúýž', 'áéíóöőúüű', 'ăâîşţ', 'čćđšž'],
  'windows-1254': ['çğıi̇öşüâ'],
  macintosh: WESTERN,
};
const PUNCTUATION = /[\s€£¥©®°±«»¿¡–—‘’‚“”„…•·™ºª§×½¼²³]/u;
const SYMBOL_IN_WORD =
  /\p{L}[^\p{ASCII}\p{L}\s‘’–—…·“”«»]\p{L}|[£¥¿¡±³¼½§](?<=\p{L}.)|[£¥]\p{L}|\p{Ll}[^\p{ASCII}\P{Lu}]/u;

const tryDecode = (bytes: Uint8Array, encoding: string): string | undefined => {
  try {
    return decodeText(bytes, encoding);
  } catch {
    return undefined;
  }
};

/** Whether each word could be of one of the languages. Names from several may share a file. */
function readsAs(text: string, alphabets: string[]): boolean {
  const words = text.split(/[\t-\r ]+/).filter((word) => /\P{ASCII}/u.test(word));
  return words.every((word) => {
    const special = [...word.toLowerCase()].filter((letter) => letter > '\x7f' && !PUNCTUATION.test(letter));
    const mostlyPlain = special.length <= 3 || special.length <= word.length / 2;
    return (
      mostlyPlain &&
      !SYMBOL_IN_WORD.test(word) &&
      alphabets.some((alphabet) => special.every((letter) => alphabet.includes(letter)))
    );
  });
}

/** Text that nothing marks. Windows-1252 is by far the commonest, and is taken wherever it reads as a language. */
function guess(bytes: Uint8Array): string {
  const sample = bytes.subarray(0, 200_000);
  const ranked = analyse(sample);
  const [best] = ranked;
  const latin = Object.entries(ALPHABETS)
    .filter(([encoding, alphabets]) => readsAs(tryDecode(sample, encoding) ?? '\ufffd', alphabets))
    .map(([encoding]) => encoding);
  const central = /^(?:windows-1250|ISO-8859-2)$/.test(best?.name ?? '') && (best?.confidence ?? 0) >= 40;
  const [likeliest] = central && latin.includes('windows-1250') ? ['windows-1250'] : latin;
  const sure =
    best && best.confidence >= 30 && !/^(?:ISO-8859-[129]|windows-125[024]|UTF)/.test(best.name)
      ? best.name
      : undefined;
  const text = tryDecode(bytes, likeliest ?? sure ?? 'utf-8');
  if (text !== undefined) return text;
  throw unreadable(
    'The text is not UTF-8, and its encoding cannot be told for sure. Save it as UTF-8, or give "encoding", such as "windows-1252"',
    'encoding',
  );
}

/** UTF-16 without a mark shows itself by the zero byte in each plain letter. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const head = bytes.subarray(0, 400);
  const [even = 0, odd = 0] = [0, 1].map(
    (side) => head.filter((byte, index) => byte === 0 && index % 2 === side).length,
  );
  if (Math.max(even, odd) < head.length / 16 || Math.min(even, odd) > Math.max(even, odd) / 4)
    return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/**
 * `chosen` is the user's word, and `served` a Content-Type's. Valid UTF-8 beats what a file or a server
 * declares, since that is so often stale, and since nothing else is valid UTF-8 by chance.
 */
export function readText(bytes: Uint8Array, chosen: string | null, served: string | undefined): string {
  const marked = chosen ? [chosen] : [unmarkedUtf16(bytes), 'utf-8', declaredEncoding(bytes), served];
  for (const encoding of marked) {
    const text = encoding && tryDecode(bytes, encoding);
    if (typeof text === 'string' && encoding) return text.replace(/^\uFEFF+/, '');
  }
  if (chosen) throw unreadable(`The text is not in the encoding "${chosen}"`, 'encoding');
  // Read as a code page, UTF-8 with one damaged byte would have every accent wrong.
  const lenient = new TextDecoder().decode(bytes);
  const damaged = lenient.match(/\ufffd/g)?.length ?? 0;
  if ((lenient.match(/[^\p{ASCII}\ufffd]/gu)?.length ?? 0) < 3 * damaged) return guess(bytes);
  if (lenient.trimStart().startsWith('<')) return lenient.replaceAll('\ufffd', '');
  throw unreadable(
    `Line ${lenient.slice(0, lenient.indexOf('\ufffd')).split('\n').length} has a byte that is not UTF-8, as the rest of the file is`,
  );
}
