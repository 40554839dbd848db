/** A match as the values that fill a design. templates/match-fields.ts declares them. */
import type { EventView, MatchView } from '../../../schemas/graphics/match/live';
import type { Match, Named, Side } from '../../../schemas/graphics/match/state';
import type { Player } from '../../../schemas/graphics/match/team';
import type { Instant } from '../../../schemas/plain/duration';
import type { Values } from '../../design/scope';
import { squadSide } from './event-view';
import { periodName } from './periods';
import { addedText, nextTurn, penaltiesShown } from './readings';
import { endsOf, standingOf } from './standing';
import { latestNews } from './strap';
import { viewMatch } from './view';

const KICKS_SHOWN = 5;
const TOP_SCORERS = 5;
const CARDS = { yellow: '#ffd21e', 'second-yellow': '#e0242f', red: '#e0242f' };
const NOTES = { penalty: 'penaltyMark', 'own-goal': 'ownGoalMark' } as const;

/** A clock is handed over as its placeholder, so that it ticks while the design is left alone. */
const ticking = ({ id }: Match, name: string): string => `{{match.${id}.${name}}}`;

const times = <Row>(length: number, row: (index: number) => Row): Row[] =>
  Array.from({ length }, (_, index) => row(index));

const nameOf = (player: Named | null | undefined): string =>
  player ? player.name || `#${player.number}` : '';

const withNumber = (player: Named | null | undefined): string =>
  player?.name && player.number ? `${player.number}\u2002${player.name}` : nameOf(player);

/** A minute of a clock that carries on says when by itself. */
const whenOf = ({ settings: { rules } }: Match, { period, time }: EventView): string =>
  rules.carriesOn ? time : `${periodName(rules, period)}\u2002${time}`.trim();

/** Goals are listed with their times. Points are added up, for the players who have most. */
function scorersOf(match: Match, view: MatchView, side: Side): Values[] {
  const { scores, setPoints } = match.settings.rules;
  if (setPoints !== null) return [];
  const areGoals = scores.length === 1 && /\p{L}/u.test(scores[0]?.label ?? '');
  const counted = new Set(view[side].scorers);
  const byPlayer = new Map<string, EventView[]>();
  for (const event of view.events) {
    if (!counted.has(event.id) || !(areGoals || event.player)) continue;
    const key = JSON.stringify(event.player ? [event.player, event.note === 'own-goal'] : event.id);
    byPlayer.set(key, [...(byPlayer.get(key) ?? []), event]);
  }
  const scorers = [...byPlayer.values()].map((events) => ({
    number: events[0]?.player?.number ?? '',
    name: nameOf(events[0]?.player) || (scores[0]?.label ?? ''),
    points: events.reduce((sum, { points = 0 }) => sum + points, 0),
    tally: events
      .map(
        (event) => whenOf(match, event) + (event.note ? ` ${match.settings.words[NOTES[event.note]]}` : ''),
      )
      .join(', '),
  }));
  if (areGoals) return scorers;
  const best = scorers.sort((a, b) => b.points - a.points).slice(0, TOP_SCORERS);
  return best.map((scorer) => ({ ...scorer, tally: String(scorer.points) }));
}

/** The latest rounds, with one more to come while sudden death is level. */
function kicksOf(match: Match, view: MatchView, side: Side): Values[] {
  const [home, away] = [view.home.kicks.length, view.away.kicks.length];
  const next = view.phase === 'shoot-out' && home === away ? home + 1 : 0;
  const rounds = Math.max(match.settings.rules.shootOut, home, away, next);
  return times(rounds, (round) => {
    const kick = view[side].kicks[round];
    return { scored: kick === true, missed: kick === false, toCome: kick === undefined };
  }).slice(-KICKS_SHOWN);
}

const hasShootOut = ({ phase, home, away }: MatchView): boolean =>
  phase === 'shoot-out' || (phase === 'final' && home.kicks.length + away.kicks.length > 0);

/** What matters only while there is play to come. */
function talliesOf(match: Match, view: MatchView, side: Side): Values {
  const { counters } = match.settings.rules;
  const team = view[side];
  const limited = counters.find(({ id }) => team.left[id] !== undefined)?.id ?? '';
  const left = team.left[limited] ?? 0;
  return {
    possession: view.possession === side,
    bonus: team.bonus,
    counters: counters
      .filter(({ id }) => id !== limited)
      .slice(0, 2)
      .map(({ id, label }) => ({ label, count: team.counters[id] })),
    timeouts: times(Math.min(8, left + (team.counters[limited] ?? 0)), (index) => ({ taken: index >= left })),
    penalties: penaltiesShown(view, side).map(({ player }, index) => ({
      number: player?.number ?? '',
      clock: ticking(match, `${side}.penalty${index + 1}`),
    })),
  };
}

function teamValues(match: Match, view: MatchView, side: Side): Values {
  const {
    rules,
    words,
    [side]: { colour, colour2, crest, squad },
  } = match.settings;
  const { name, short, score, sets, redCards, shootOut } = view[side];
  const hasSets = rules.setPoints !== null;
  const listed = ({ captain, ...player }: Player) =>
    captain ? { ...player, name: `${player.name} ${words.captainMark}` } : player;
  // A squad in which nobody is marked is listed whole.
  const starters = squad.some(({ starts }) => starts) ? squad.filter(({ starts }) => starts) : squad;
  return {
    name,
    short,
    colour,
    colour2,
    crest,
    score,
    sets: hasSets ? sets : null,
    result: hasSets ? sets : score,
    redCards: times(Math.min(5, redCards), () => ({})),
    ...(hasShootOut(view) && { shootOut, kicks: kicksOf(match, view, side) }),
    ...(view.phase !== 'final' && view.phase !== 'shoot-out' && talliesOf(match, view, side)),
    scorers: scorersOf(match, view, side),
    starters: starters.map(listed),
    substitutes: squad.filter((player) => !starters.includes(player)).map(listed),
  };
}

function summaryOf(match: Match, view: MatchView): string {
  const [left, right] = endsOf(match).map((side) => view[side]);
  if (!left || !right) return '';
  if (hasShootOut(view)) return `${match.settings.words.shootOut} ${left.shootOut}–${right.shootOut}`;
  const { periods, setPoints } = match.settings.rules;
  const scores = left.periods.map((score, index) => `${score}–${right.periods[index] ?? 0}`);
  if (
    view.phase !== 'play' &&
    view.clock.status !== 'complete' &&
    scores.at(-1) === '0–0' &&
    (view.phase !== 'final' || setPoints !== null)
  )
    scores.pop();
  return setPoints !== null || (periods > 2 && scores.length > 1) ? scores.join('\u2003') : '';
}

function eventValues(match: Match, view: MatchView, event: EventView): Values {
  const { type, label, player, off, card, note } = event;
  const team = view[squadSide(event)].name;
  const [left, right] = endsOf(match).map((end) => view[end]);
  const score = `${left?.short} ${left?.score}–${right?.score} ${right?.short}`;
  const scored = [player && team, note === 'penalty' && match.settings.words.penalty, score];
  return {
    title: label,
    who: withNumber(player) || team,
    detail: type === 'score' ? scored.filter(Boolean).join('\u2002·\u2002') : (player ?? off) ? team : '',
    time: whenOf(match, event),
    card: card ? CARDS[card] : null,
    change: type === 'substitution' && !!(player ?? off),
    on: type === 'substitution' ? withNumber(player) : '',
    off: withNumber(off),
  };
}

export const under = (prefix: string, values: Values): Values =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [`${prefix}.${name}`, value]));

/** `side` is the team that `team.` stands for; without it, that of the latest event's player. Also gives when time next changes them. */
export function matchValues(match: Match, now: Instant, side?: Side): [Values, Instant | null] {
  const view = viewMatch(match, now);
  const { playing, ...words } = standingOf(match, view);
  const teams = { home: teamValues(match, view, 'home'), away: teamValues(match, view, 'away') };
  const [left, right] = endsOf(match);
  const event = latestNews(match, view);
  const values = {
    ...words,
    clock: playing && view.clock.text ? ticking(match, 'clock') : '',
    shotClock: playing && view.shotClock?.text ? ticking(match, 'shotClock') : '',
    added: playing ? addedText(view) : '',
    summary: summaryOf(match, view),
    swapped: view.swapped,
    ...under('words', match.settings.words),
    ...under('home', teams.home),
    ...under('away', teams.away),
    ...under('left', teams[left]),
    ...under('right', teams[right]),
    ...under('team', teams[side ?? (event ? squadSide(event) : 'home')]),
    ...(event && under('event', eventValues(match, view, event))),
  };
  return [values, nextTurn(match, view, now)];
}
