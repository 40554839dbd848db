import type {
  ClockView,
  EventView,
  MatchView,
  PenaltyView,
  TeamView,
} from '../../../schemas/graphics/match/live';
import type { Match, Side } from '../../../schemas/graphics/match/state';
import type { Team } from '../../../schemas/graphics/match/team';
import type { Instant } from '../../../schemas/plain/duration';
import { minutesLeft, viewClock, viewShotClock } from './clocks';
import { isSendingOff, viewEvent } from './event-view';
import { penaltyBox, runningIn, shortening, type Serving } from './penalties';
import { periodName } from './periods';
import { shortNames } from './short-names';
import * as tally from './tally';

function playing({ squad }: Team, events: EventView[]): string[] {
  const ids = new Set(squad.filter(({ starts }) => starts).map(({ id }) => id));
  for (const event of events) {
    const leaving = isSendingOff(event) ? event.player : event.off;
    if (leaving?.id) ids.delete(leaving.id);
    if (event.type === 'substitution' && event.player?.id) ids.add(event.player.id);
  }
  return squad.map(({ id }) => id).filter((id) => ids.has(id));
}

/** A second yellow that is followed by its red is one player sent off. */
const sentOff = (events: EventView[]): number =>
  new Set(events.filter(isSendingOff).map(({ id, player }) => (player ? JSON.stringify(player) : id))).size;

function viewPenalties(match: Match, side: Side, box: Serving[], clock: ClockView): PenaltyView[] {
  const running = runningIn(box);
  return box
    .filter(({ event }) => event.side === side)
    .map((serving) => {
      const { event, leftMs } = serving;
      const waiting = !running.includes(serving);
      return {
        event: event.id,
        label: event.label,
        player: viewEvent(match, event).player,
        shortHanded: event.shortHanded,
        waiting,
        status: waiting ? 'idle' : clock.status === 'running' ? 'running' : 'paused',
        valueMs: leftMs,
        text: minutesLeft(leftMs),
      };
    });
}

function viewTeam(match: Match, side: Side, all: EventView[], box: Serving[], now: Instant): TeamView {
  const { rules, [side]: team } = match.settings;
  const events = all.filter((event) => event.side === side);
  const score = tally.scoreOf(match, side);
  const kicks = tally.kicksOf(match, side);
  const counts = rules.counters.map((counter) => ({
    id: counter.id,
    used: tally.countOf(match, side, counter).value,
    left: tally.leftOf(match, side, counter, now),
  }));
  return {
    name: team.name,
    short: shortNames(match.settings)[side],
    score: score.value,
    periods: tally.scoresByPeriod(match, side),
    sets: tally.setsWon(match, side),
    scorers: score.standing.map(({ id }) => id),
    counters: Object.fromEntries(counts.map(({ id, used }) => [id, used])),
    left: Object.fromEntries(counts.flatMap(({ id, left }) => (left === undefined ? [] : [[id, left]]))),
    bonus: rules.counters.some(
      (counter) =>
        counter.bonusAt !== null && tally.countOf(match, tally.other(side), counter).value >= counter.bonusAt,
    ),
    yellowCards: events.filter(({ card }) => card === 'yellow' || card === 'second-yellow').length,
    redCards: sentOff(events),
    penalties: viewPenalties(match, side, box, viewClock(match, now)),
    powerPlay: shortening(box, side).length < shortening(box, tally.other(side)).length,
    kicks,
    shootOut: tally.scoredIn(kicks),
    playing: playing(team, events),
  };
}

export function phaseOf(match: Match, now: Instant): MatchView['phase'] {
  const { stage, period, interval } = match.game;
  if (tally.isOver(match)) return 'final';
  if (stage !== 'play') return stage;
  if (interval) return interval.after === 0 ? 'before' : 'break';
  const { status } = viewClock(match, now);
  if (status === 'complete' || tally.setWinner(match) !== null) return 'break';
  const hasBegun =
    status === 'off' ? match.events.some((event) => event.period === period) : status !== 'idle';
  return hasBegun ? 'play' : period === 1 ? 'before' : 'break';
}

/** The API's `live`, and what every page draws. */
export function viewMatch(match: Match, now: Instant): MatchView {
  const { period, stage, added, swapped } = match.game;
  const events = match.events.map((event) => viewEvent(match, event));
  const clock = viewClock(match, now);
  const box = penaltyBox(match, now);
  return {
    home: viewTeam(match, 'home', events, box, now),
    away: viewTeam(match, 'away', events, box, now),
    period,
    periodName:
      stage === 'shoot-out' ? match.settings.words.shootOut : periodName(match.settings.rules, period),
    phase: phaseOf(match, now),
    clock,
    shotClock: viewShotClock(match, now),
    added,
    possession: tally.possessionOf(match),
    swapped,
    winner: tally.winnerOf(match),
    events,
  };
}
