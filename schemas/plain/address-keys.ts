/** Finds the parts of a source's address that are, or may be, a key. */

/** Stands for a hidden part. No source can be saved with it in its address. */
export const MASK = '•••';

/** Stands for a key in an export. */
export const LEFT_OUT = 'KEY-LEFT-OUT';

const KEY_NAME =
  /key|token|secret|passw|pwd|auth(?!or)|credential|signature|^(?:pass|sig|code|app_?id|jwt)$/i;
const KEY_FOLDER = /^(?:(?:api|access)?[-_]?(?:key|token)|secret|auth)$/i;

/** Such as `news`, `TopStories`, `rss2`, `RSS` and `2026`, and nothing that looks drawn at random. */
const WORD = /^(?:(?:[a-z]{1,15}|[A-Z]{1,5}|[A-Za-z][a-z]{1,14}(?:[A-Z][a-z]{2,14}){0,3})\d{0,2}|\d{0,4})$/;

const isWords = (text: string): boolean =>
  text.split(/%(?:2[0BCF]|3A)|[-_.,:+@/ ]/i).every((piece) => WORD.test(piece));

/** A value this short is an id or a setting, unless its name says otherwise. */
const SHORTEST_UNNAMED_KEY = 12;

const looksRandom = (text: string): boolean => text.length >= SHORTEST_UNNAMED_KEY && !isWords(text);

/** Is given each part of an address that could hold a key, and whether it probably does. */
type Replace = (part: string, probable: boolean) => string;

function replaceInPath(path: string, replace: Replace): string {
  const segments = path.split('/');
  return segments
    .map((segment, index) => {
      const named = segment !== '' && KEY_FOLDER.test(segments[index - 1] ?? '');
      return named || !isWords(segment) ? replace(segment, named || looksRandom(segment)) : segment;
    })
    .join('/');
}

function replaceInPair(pair: string, replace: Replace): string {
  const [, name = '', value = ''] = /^([^=]*)=?(.*)$/s.exec(pair) ?? [];
  // A key may stand alone, and in base64 it may end in equals signs.
  if (/^=*$/.test(value)) return isWords(name) ? pair : replace(pair, looksRandom(name));
  // A Google sheet's tab is a long number, and no secret.
  return `${name}=${replace(value, KEY_NAME.test(name) || (name !== 'gid' && looksRandom(value)))}`;
}

function replaceParts(address: string, replace: Replace): string {
  const [, origin, path = '', rest = ''] = /^(https?:[/\\]*[^/\\?#]*)([^?#]*)(.*)$/is.exec(address) ?? [];
  if (origin === undefined) return address;
  return (
    origin + replaceInPath(path, replace) + rest.replace(/[^?#&]+/g, (pair) => replaceInPair(pair, replace))
  );
}

/** Hides every value of the query, and each part of the path that is not plain words, such as a Google sheet's id. */
export const maskedAddress = (address: string): string => replaceParts(address, () => MASK);

/** Takes out only what is probably a key, so that the address works again once that is put back. */
export const addressWithoutKeys = (address: string): string =>
  replaceParts(address, (part, probable) => (probable ? LEFT_OUT : part));

export const holdsKey = (address: string): boolean => addressWithoutKeys(address) !== address;

export const isMasked = (address: string): boolean =>
  address.includes(MASK) || address.toUpperCase().includes(encodeURIComponent(MASK));

/** Hides an address's keys in a message that quotes its host's answer, since a host may repeat a key that it refuses. */
export function withoutKeysOf(address: string, message: string): string {
  const keys: string[] = [];
  replaceParts(address, (part, probable) => {
    if (probable) keys.push(part, new URLSearchParams(`key=${part}`).get('key') ?? part);
    return part;
  });
  // Masking a key of a few characters would only garble the sentence.
  return keys.filter(({ length }) => length > 3).reduce(withoutPiecesOf, message);
}

/** A message may quote only a few characters of the answer. */
const SHORTEST_PIECE = 5;

function withoutPiecesOf(message: string, key: string): string {
  const least = Math.min(SHORTEST_PIECE, key.length);
  let masked = '';
  for (let at = 0; at < message.length;) {
    let length = 0;
    while (at + length < message.length && key.includes(message.slice(at, at + length + 1))) length++;
    masked += length >= least ? MASK : message[at];
    at += length >= least ? length : 1;
  }
  return masked;
}
