/** The show that a thumbnail draws. It exists only in this page, so a sample can never reach the air. */
import { Refusal } from '../../core/refusal';
import { apply } from '../../core/show/apply';
import { emptyShow } from '../../core/show/defaults';
import { parseCommand, type CommandInput } from '../../schemas/commands/table';
import type { Instant } from '../../schemas/plain/duration';
import type { Show } from '../../schemas/state';
import { worldAt } from '../monitors/rehearse';
import { putOf, type Offer } from './offers';

/** A thumbnail's faults are listed with the monitors', so this is no id that the panel gives a graphic. */
export const SAMPLE = '_sample_';

/** Long enough for a crawl or a roll to have come into its box. */
const HEAD_START_MS = 5_000;

/** A sample that its own template refuses leaves the thumbnail empty, and the graphic can still be added. */
function after(show: Show, input: CommandInput, now: Instant): Show {
  const command = parseCommand(input);
  if (command.fault) return show;
  try {
    return apply(show, [command.value], worldAt(now)).show;
  } catch (error) {
    if (error instanceof Refusal) return show;
    throw error;
  }
}

export const aired = (show: Show, onAir: boolean, now: Instant): Show =>
  after(show, { type: onAir ? 'graphic.show' : 'graphic.hide', graphic: SAMPLE }, now);

/** The offer's sample, settled on air, in the look of the real show. */
export function sampleShow(offer: Offer, { id, settings, assets, templates }: Show, now: Instant): Show {
  const empty = emptyShow(id);
  const { theme, language } = settings;
  const blank = { ...empty, settings: { ...empty.settings, theme, language }, assets, templates };
  const began = now - HEAD_START_MS;
  return aired(after(blank, putOf(offer, SAMPLE, offer.sample), began), true, began);
}
