/** The words that stand round the names in a line-up. */
import { keyOf } from '../../../core/sources/column-names';

function oneOf(words: string): (text: string) => boolean {
  const keys = new Set(words.split(/\s+/).map(keyOf));
  return (text) => keys.has(keyOf(text));
}

export const saysBench =
  oneOf(`sub subs substitute substitutes bench on-the-bench reserve reserves replacement
  replacements subs-not-used unused-subs ersatz ersatzbank ersatzspieler auswechselspieler bank remplaçant remplaçants
  remplaçantes banc suplente suplentes banquillo reservas banco panchina riserve wissels wisselspelers avbytare rezerwowi
  yedekler запасные запасні`);

export const saysStarting =
  oneOf(`start starts starter starters starting starting-xi starting-11 starting-eleven
  starting-five starting-six starting-line-up line-up xi first-xi startelf aufstellung titulaire titulaires titular
  titulares titolari basis основа`);

export const saysCaptain = oneOf('c cap capt captain kapitän capitaine capitán capitão capitano');

export const saysStaff =
  oneOf(`coach coaches head-coach assistant assistant-coach manager team-manager physio staff referee
  officials formation asst asst-coach assistant-manager gk-coach goalkeeping-coach ref linesman first-aid first-aider kit-manager trainer entraîneur entrenador treinador técnico allenatore`);

const POSITIONS = `goalkeeper keeper goalie goaltender defender defence defense defenceman defenseman midfield midfielder
  forward striker attacker winger wing left-wing right-wing left-back right-back centre-back center-back full-back centre
  center guard point-guard shooting-guard small-forward power-forward setter libero opposite outside-hitter middle-blocker
  torwart abwehr mittelfeld sturm gardien défenseur milieu attaquant portero defensa centrocampista delantero goleiro`;

const isPositionWord = oneOf(POSITIONS);
const ABBREVIATION =
  /^(?:GK|DF|MF|FW|DEF|MID|FWD|ATT|[LRC]B|[LR]WB|C?[DA]M|[LRC]M|[LR][WD]|CF|ST|[PS]G|[SP]F|OH|OPP?|MB|DS|TW|[GDMFCSL])$/;

/** `isSetOff` is for a cell or a bracket of its own. Within a name, Winger is a surname and "G" an initial. */
export const saysPosition = (text: string, isSetOff: boolean): boolean =>
  isSetOff
    ? text.split('/').every((part) => ABBREVIATION.test(part.trim().toUpperCase()) || isPositionWord(part))
    : text.length > 1 && ABBREVIATION.test(text);

/** The position of those who stand under a heading such as "Defenders". */
export function positionUnder(heading: string): string | undefined {
  const one = heading.replace(/s$/i, '');
  return isPositionWord(one) ? one : undefined;
}

/** Small words of a message, none of which is a name's particle. Only in lower case, since Will and Be are names. */
const CHATTER =
  /(?:^|\s)(?:at|by|be|is|are|the|to|for|from|with|on|if|we|you|your|our|all|there|not|and|vs?|luck|off)(?=$|[\s,.])/;
const OPENING =
  /^(?:please|pls|thanks|thank you|cheers|hi all|hello|good luck|bring|meet|remember|don['’]?t|kick[ -]?off|ko at|see you|well done|come on)\b/i;
const TIME_OR_ADDRESS = /\d[:./]\d\d|\d ?[ap]\.?m\b|\d{5}|https?:|www\.|\w@\w/i;
const MOST_WORDS = 7;

/** Whether it reads as a message to the team, and not as a name. */
export const isRemark = (text: string): boolean =>
  /[!?]$|\p{L}: /u.test(text) ||
  [CHATTER, OPENING, TIME_OR_ADDRESS].some((pattern) => pattern.test(text)) ||
  text.split(' ').length > MOST_WORDS;
