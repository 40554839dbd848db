/** Players as people write them, with no header: "7 Ana Silva (C)", "Silva, Ana; 7; GK", "Subs: 12 Kim, 14 Lee". */
import {
  isRemark,
  mayBeName,
  mayBeRemark,
  saysBench,
  saysCaptain,
  saysPosition,
  saysStaff,
  saysStarting,
} from './line-up-words';

export interface Written {
  number: string;
  name: string;
  position: string;
  captain: boolean;
  /** Set where the line itself says. */
  starts?: boolean;
  warnings: string[];
}

const SIGN = String.raw`(?:#|№|n[or°º]\.?)?\s*`;
/** Chinese, Japanese and Korean put their sign after the number. */
const SIGN_AFTER = '[号號番번]';
const SHIRT = new RegExp(String.raw`^${SIGN}(\d{1,3})(?:[.,]0+|[.):]|${SIGN_AFTER})?$`, 'i');
const LEADING = new RegExp(
  String.raw`^${SIGN}(\d{1,3})(?:${SIGN_AFTER}[\s.:：、]*|\s*[.):–—-]\s*|\s+)(?=[\p{L}'‘’"“])`,
  'iu',
);
const TRAILING = new RegExp(
  String.raw`(?:\s+#?|(?<=\p{L})(?=\d+${SIGN_AFTER}))(\d{1,3})${SIGN_AFTER}?$`,
  'u',
);
const BULLET = /^[•·*▪–—-]\s*/;
/** All but ©, which marks a captain. A digit on a keycap is left as a digit. */
const EMOJI =
  /(?!©)[\p{Extended_Pictographic}\p{Emoji_Modifier}\p{Regional_Indicator}]\u200d?|\ufe0f|\u20e3|[\u{e0020}-\u{e007f}]/gu;
const AND = / (?:and|&|\+|und|et) /i;

export const withoutEmoji = (text: string): string =>
  text
    .replace(/(?<=\u20e3)(?=\p{L})/gu, ' ')
    .replace(/\ufe0f?\u20e3/g, '')
    .replace(EMOJI, ' ')
    .replace(/ +/g, ' ')
    .trim();

/** A shirt's number without what is written round it. */
export const shirtIn = (cell: string): string | undefined => SHIRT.exec(cell.normalize('NFKC'))?.[1];

/** The parts of a line. A comma before a space may be that of "Silva, Ana", and is left for later. */
const partsOf = (line: string): string[] => line.split(/[\t;|]|,(?! )| [–—-] /).map((part) => part.trim());

export const isDetail = (part: string): boolean =>
  shirtIn(part) !== undefined ||
  saysPosition(part, true) ||
  [saysCaptain, saysBench, saysStarting].some((says) => says(part));

export const isNumbered = (part: string): boolean =>
  LEADING.test(part) || /\p{L}.*\s[(#]?\d{1,3}\)?$/u.test(part);

/** Whether a line or a sheet's row names someone of the staff. One with a shirt number plays too. */
export function namesStaff(cells: string[]): boolean {
  const line = cells.join('\t').replace(BULLET, '');
  if (LEADING.test(line)) return false;
  const words = line.split(/[^\p{L}]+/u).filter(Boolean);
  // At the end of a name, and not set off from it, Trainer is a surname.
  const parts = [...line.split(/[\t;|,:=()[\]–—]|- | -/), words[0] ?? '', words.slice(0, 2).join(' ')];
  return parts.some(saysStaff);
}

/** Whether an entry that was read as this player is plainly a message, such as "Meet at 9" or "10 am sharp". */
export function isMessage([entry = '', ...others]: string[], { name, number }: Written): boolean {
  if (LEADING.test(entry.replace(BULLET, '')) || others.length > 0)
    return /^\d+ [ap]\.?m(?!\p{L})/u.test(entry);
  return isRemark(name) || (!number && (entry.endsWith('!') || (entry.endsWith('?') && mayBeRemark(name))));
}

/** The players of a line that runs on, as a newspaper prints a team; otherwise the line itself. */
export function entriesIn(line: string, isList: boolean): string[] {
  const parts = line
    .replace(/(?<=\p{L}{2}|\))\.$/u, '')
    .split(/\s*[,;](?![^(]*\))\s*(?:and |& )?/)
    .flatMap((part) => {
      const pair = /\([^)]* (?:and|&) /.test(part) ? [part] : part.split(AND);
      return pair.every(isNumbered) || !pair.some(isRemark) ? pair : part;
    })
    .filter(Boolean);
  const areNumbered = parts.every(isNumbered);
  const areNames =
    (isList || (parts.length > 3 && !mayBeRemark(parts[0] ?? ''))) &&
    parts.every((part) => /\p{L}/u.test(part) && (mayBeName(part) || !isDetail(part)));
  return parts.length > 1 && !line.includes('\t') && (areNumbered || areNames) ? parts : [line];
}

/** `cells` are a sheet's, or else one line. */
export function readPlayer(cells: string[]): Written {
  const player: Written = { number: '', name: '', position: '', captain: false, warnings: [] };

  /** A lone C in brackets is the captain, and in a cell of its own a centre. */
  function takes(text: string, inBrackets: boolean): boolean {
    const shirt = shirtIn(text);
    if (shirt !== undefined && player.number === '') player.number = shirt;
    else if (saysCaptain(text) && (inBrackets || text.length > 1 || player.position)) player.captain = true;
    else if (saysPosition(text, true) && player.position === '') player.position = text;
    else if (saysBench(text) || saysStarting(text)) player.starts = saysStarting(text);
    else return false;
    return true;
  }

  function nameIn(part: string, canBeName: boolean): string {
    let rest = withoutEmoji(part)
      .replace(/\s*[!?]+$/, '')
      .replace(/[０-９]/g, (digit) => digit.normalize('NFKC'))
      .replace(/\s*[([]([^()[\]]*)[)\]]/g, (whole, inside: string) => {
        const details = inside.split(/\s*[,;&]\s*/);
        if (!details.every(isDetail)) {
          if (!mayBeRemark(inside) && !saysStaff(inside) && !/^\p{Ll}/u.test(inside)) return whole;
          player.warnings.push(`Not used: ${inside.slice(0, 80)}`);
          return '';
        }
        for (const detail of details) takes(detail, true);
        return '';
      });
    if (rest.includes('©')) [player.captain, rest] = [true, rest.replace('©', '')];
    const pieces = rest.split(', ').map((piece) => piece.trim());
    // After a surname's comma, one letter is an initial.
    const isInitial = (index: number) =>
      index === 1 && /^\p{L}\.?$/u.test(pieces[1] ?? '') && /^[\d#. ]*\p{L}\S*$/u.test(pieces[0] ?? '');
    const words = pieces
      .filter(
        (piece, index) =>
          piece &&
          (isInitial(index) || (index === 0 && canBeName && mayBeName(piece)) || !takes(piece, false)),
      )
      .join(', ')
      .split(' ');
    for (const end of [0, -1]) {
      const word = words.at(end) ?? '';
      if (words.length > 1 && !player.position && saysPosition(word, false))
        [player.position = ''] = words.splice(end, 1);
    }
    rest = words.join(' ');
    const shirt = player.number === '' ? (LEADING.exec(rest) ?? TRAILING.exec(rest)) : null;
    if (!shirt) return rest;
    player.number = shirt[1] ?? '';
    return nameIn(rest.replace(shirt[0], ''), canBeName);
  }

  const [line = ''] = cells;
  const parts = cells.length > 1 ? cells : partsOf(line.replace(BULLET, ''));
  // Beside a name, Sturm is a position.
  const hasOneText = parts.filter((part) => part && (mayBeName(part) || !isDetail(part))).length === 1;
  const [first = '', ...others] = parts.map((part) => nameIn(part, hasOneText)).filter(Boolean);
  const [, family = '', given] = /^([^,]+), (?!(?:[JS]n?r\.?|I{2,3}|IV)$)([^,]+)$/.exec(first) ?? [];
  player.name = given ? `${given} ${family}` : first;
  if (given?.includes(' ') && family.includes(' '))
    player.warnings.push(`"${first}" is read as one player, with the surname first`);
  if (!player.name.includes(' ') && /^\p{L}\D+$/u.test(others[0] ?? '')) {
    player.name += ` ${others.shift()}`;
    player.warnings.push(`Two cells are read as the name "${player.name}"`);
  }
  if (others.length > 0) player.warnings.push(`Not used: ${others.join(', ').slice(0, 80)}`);
  if (mayBeRemark(player.name)) player.warnings.push(`"${player.name.slice(0, 80)}" may be more than a name`);
  return player;
}
