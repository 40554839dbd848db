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

/** Headings that are names too. */
export const mayBeName = oneOf('xi bank banc banco basis sturm tor winger wing portero');

/** What stands before a colon in a message to the team. */
export const saysNotice =
  oneOf(`venue ground pitch location address where when date time meet meeting kick-off ko kit bring note notes nb ps
  reminder parking team opponent opponents opposition match game fixture competition result injured out unavailable`);

const isTitleWord =
  oneOf(`v vs versus against gegen contre contra fc afc cf sc sv fk rfc hc club united city town rovers wanderers athletic team
  teams squad roster sheet teamsheet lineup line-up starting players match matchday game league cup final round season home
  away women men ladies girls boys today tonight tomorrow monday tuesday wednesday thursday friday saturday sunday
  aufstellung kader mannschaft équipe composition equipo alineación plantilla escalação formazione opstelling состав`);

/** Whether a line with no shirt number is plainly about the team or the match. "V." is an initial. */
export const isTitle = (text: string): boolean =>
  /\d|:$|名单|名單|阵容|陣容|メンバー/.test(text) ||
  text.split(/[\s,()]+/).some((word) => !/^V\.?$/.test(word) && isTitleWord(word));

const POSITIONS = `goalkeeper keeper goalie goaltender defender defence defense defenceman defenseman midfield midfielder
  forward striker attacker winger wing left-wing right-wing left-back right-back centre-back center-back full-back centre
  center guard point-guard shooting-guard small-forward power-forward setter libero opposite outside-hitter middle-blocker
  tor torwart abwehr mittelfeld sturm gardien défenseur milieu attaquant portiere portero defensa centrocampista delantero goleiro`;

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
  /(?:^|\s)(?:at|by|be|is|are|the|to|for|from|with|on|if|we|you|your|our|all|there|not|and|vs?|luck|off)(?=$|[\s,.])/g;
const GREETING =
  /^(?:please|pls|thanks|thank you|cheers|hi all|hello|good luck|remember|don['’]?t|kick[ -]?off|ko at|see you|well done|come on)(?!\p{L})/iu;
/** Meet is a given name too, and Bring a surname. */
const ORDER = /^(?:bring|meet) /i;
const TIME_OR_ADDRESS = /\d[:./]\d\d|\d ?[ap]\.?m(?!\p{L})|\d{5}|https?:|www\.|\w@\w/iu;
const MOST_WORDS = 7;

/** How much it reads as a message to the team. A name can show one sign of that. */
function signsIn(text: string): number {
  if (GREETING.test(text) || TIME_OR_ADDRESS.test(text)) return Infinity;
  const chatter = text.match(CHATTER)?.length ?? 0;
  const signs = [/[!?]$|\p{L}: /u.test(text), ORDER.test(text), text.split(' ').length > MOST_WORDS];
  return [...signs, chatter > 0, chatter > 2].filter(Boolean).length;
}

export const mayBeRemark = (text: string): boolean => signsIn(text) > 0;
export const isRemark = (text: string): boolean => signsIn(text) > 1;
