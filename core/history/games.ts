/** For a kind that is played in games: an action belongs to one game, under one set of rules. */
import type { Command } from '../../schemas/commands/table';
import type { Show } from '../../schemas/state';
import { equal } from '../equal';
import { behaviourOf } from '../graphics/registry';
import type { Outcome } from '../show/apply';
import { barring, eachList, graphicIn } from './own-steps';
import { graphicStep, type Step } from './step';

function newGameOf(show: Show, id: string | undefined) {
  const graphic = graphicIn(show, id);
  return graphic && behaviourOf(graphic).undo.newGame;
}

const begunBy = (show: Show, command: Command) =>
  'graphic' in command ? newGameOf(show, command.graphic)?.begunBy(command) : undefined;

/** The graphics in which another game has begun. */
export const newGamesIn = ({ show, entries }: Outcome, commands: Command[] = []): string[] => [
  ...entries.flatMap((entry) =>
    newGameOf(show, entry.graphic)?.isLoggedBy(entry) ? (entry.graphic ?? []) : [],
  ),
  ...commands.flatMap((command) =>
    'graphic' in command && begunBy(show, command) === 'write' ? command.graphic : [],
  ),
];

export const hasNewGameAction = (show: Show, commands: Command[]): boolean =>
  commands.some((command) => begunBy(show, command) === 'action');

const withOtherRules = ({ found, show }: Outcome): string[] =>
  show.graphics.flatMap((graphic) => {
    const { undo } = behaviourOf(graphic);
    const was = undo.hasOtherRules && graphicIn(found, graphic.id);
    return was?.kind === graphic.kind && undo.hasOtherRules?.(was, graphic) ? graphic.id : [];
  });

function hasOtherGame({ found, show }: Outcome, id: string): boolean {
  const [was, is] = [graphicIn(found, id), graphicIn(show, id)];
  const step = was && is && was.kind === is.kind && graphicStep(was, is);
  return !!step && !!behaviourOf(is).undo.isWork?.(step);
}

/** No undo takes back a new game that made no step, so what earlier steps did in the old one stays there. */
function withPastGames(outcome: Outcome & { saved?: { step: Step } }, newGames: string[]): Show['history'] {
  const { history } = outcome.show;
  const gone = outcome.saved ? [] : newGames.filter((id) => hasOtherGame(outcome, id));
  if (gone.length === 0) return history;
  return eachList(history, (steps) =>
    steps.map((named) => ({ ...named, pastGames: [...new Set([...(named.pastGames ?? []), ...gone])] })),
  );
}

/**
 * Earlier actions can only be taken back in order once their game or its rules have gone, whether or not that made a step.
 * `spared` is the step of an action that itself began the new game.
 */
export function withGameBarriers<Result extends Outcome>(
  outcome: Result,
  newGames: string[],
  spared?: number,
): Result {
  const { show } = outcome;
  const history = barring(
    barring(withPastGames(outcome, newGames), newGames, spared),
    withOtherRules(outcome),
  );
  return equal(history, show.history) ? outcome : { ...outcome, show: { ...show, history } };
}
