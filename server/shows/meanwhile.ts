/** What an order that has stood aside must find unchanged, for it still to do what its caller meant. */
import type { RequestOutcome } from '../../core/history/request';
import { Refusal } from '../../core/refusal';
import { nextCue } from '../../core/rundown/cues';
import type { Command } from '../../schemas/commands/table';
import type { Head } from '../store/shows';

export const requireOutOfBin = ({ show }: Head, commands: Command[]): void => {
  if (
    show.deletedAt !== null &&
    !commands.every(({ type }) => type === 'show.bin' || type === 'show.advance')
  )
    throw new Refusal('missing', `The show "${show.id}" is in the bin; restore it first`, 'show');
};

export function requireSameShow(found: Head, now: Head, commands: Command[]): void {
  if (found.createdAt !== now.createdAt)
    throw new Refusal('missing', `The show "${now.show.id}" was erased meanwhile`, 'show');
  const takesNext = commands.some((command) => command.type === 'rundown.take' && command.cue === undefined);
  if (takesNext && nextCue(found.show)?.id !== nextCue(now.show)?.id)
    throw new Refusal('conflict', 'Another cue became next meanwhile, so none was taken');
}

/** For an order that Clear all has passed. */
export function requireNothingShown({ entries }: RequestOutcome): void {
  if (entries.some(({ type }) => type === 'graphic.shown'))
    throw new Refusal('conflict', 'Clear all came while this was being prepared, so nothing was changed');
}
