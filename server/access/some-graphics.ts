/** What a token for some graphics may do, and what it is told of its show. */
import { historyOn } from '../../core/history/own-steps';
import { Refusal } from '../../core/refusal';
import { emptyShow } from '../../core/show/defaults';
import { rowOf, type Command } from '../../schemas/commands/table';
import type { Show } from '../../schemas/state';
import { beyondGraphics, type Grant } from './grant';

export function permitGraphic({ graphics }: Grant, id: string | undefined): void {
  if (graphics && id !== undefined && !graphics.includes(id)) throw beyondGraphics(graphics);
}

/** The graphic of which the command is an action. */
const actedOn = (command: Command): string | undefined =>
  rowOf(command)?.isAction && 'graphic' in command ? command.graphic : undefined;

export function permitActions(grant: Grant, commands: Command[]): void {
  if (!grant.graphics) return;
  for (const command of commands) {
    const isUndo = command.type === 'show.undo' || command.type === 'show.redo';
    const id = isUndo ? command.only : actedOn(command);
    if (!isUndo && id === undefined) throw beyondGraphics(grant.graphics);
    permitGraphic(grant, id);
    if (command.type === 'content.set' && command.next)
      throw new Refusal('forbidden', '"next" reads the rundown, which this token may not', 'next');
  }
}

/**
 * The graphics that a request's step is on, if it holds nothing but their actions. A producer's putting one on or off
 * air is left out, so that a scorer's Undo never does that by surprise.
 */
export function stepOn(grant: Grant, commands: Command[]): string[] | undefined {
  const ids = commands.map((command) =>
    !grant.graphics && command.type.startsWith('graphic.') ? undefined : actedOn(command),
  );
  return ids.every((id) => id !== undefined) ? [...new Set(ids)] : undefined;
}

/** Tells one such token from another in a show's history, which pages can read. */
export const holderOf = ({ graphics, key }: Grant): string | undefined => graphics && key.slice(0, 12);

/** Its graphics with their steps, and what it takes to draw them. Any other grant is given the show as it is. */
export function seenBy(grant: Grant, show: Show): Show {
  const { graphics } = grant;
  if (!graphics) return show;
  const { id, revision, settings, variables, assets, templates, deletedAt } = show;
  return {
    ...emptyShow(id),
    ...{ revision, settings, variables, assets, templates, deletedAt },
    graphics: show.graphics.filter((graphic) => graphics.includes(graphic.id)),
    layouts: show.layouts.map((layout) => ({
      ...layout,
      graphics: layout.graphics.filter((place) => graphics.includes(place.id)),
    })),
    history: historyOn(show.history, graphics, holderOf(grant)),
  };
}
