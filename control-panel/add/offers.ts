/** What Add offers: the presets of every kind that this person may create. */
import { boxForMatch, boxForTemplate } from '../../core/show/placing';
import type { CommandInput } from '../../schemas/commands/table';
import { kinds, type Kind } from '../../schemas/graphics/registry';
import type { Show } from '../../schemas/state';
import { templatesOf } from '../../templates/catalogue';
import { matchBug } from '../../templates/library/match/bug';
import { templateOf } from '../../templates/registry';
import { typeAhead } from '../frame/type-ahead';
import { firstField } from '../graphics/content/first-field';
import type { Preset } from '../graphics/kind-panel';
import { panelOf } from '../graphics/registry';
import type { Desk } from '../state/desk.svelte';
import { idFor } from '../state/ids';

export type Offer = Preset<Kind> & { kind: Kind };

export const addableKinds = (desk: Desk): Kind[] => kinds.filter((kind) => desk.can(`${kind}.put`));

export const offersOf = (desk: Desk): Offer[] =>
  addableKinds(desk).flatMap((kind) =>
    panelOf({ kind })
      .presets(desk.show)
      .map((preset) => ({ ...preset, kind })),
  );

/** The command that makes the graphic. The API's own default is the released wipe. */
export const putOf = ({ kind, values }: Offer, graphic: string, more: object): CommandInput =>
  ({ type: `${kind}.put`, airTransition: { name: 'build' }, ...values, ...more, graphic }) as CommandInput;

const templateFor = (offer: Offer, show: Show) =>
  offer.kind === 'content' ? templateOf({ template: offer.id }, templatesOf(show)) : undefined;

/** The command that adds it, under an id that neither the show nor `taken` has. */
export function addingOf(
  show: Show,
  offer: Offer,
  taken: { id: string }[] = [],
): { id: string; command: CommandInput } {
  const id = idFor(offer.label, [...show.graphics, ...taken], 'graphic');
  const number = id === idFor(offer.label, [], 'graphic') ? undefined : /\d+$/.exec(id)?.[0];
  const name = number ? `${offer.label.slice(0, 75)} ${number}` : offer.label;
  const template = templateFor(offer, show);
  const box =
    offer.kind === 'match'
      ? boxForMatch(matchBug, show)
      : template && !offer.values.box && boxForTemplate(template, show);
  return { id, command: putOf(offer, id, { name, ...(box && { box }) }) };
}

/** Adds it off air, and opens it with the focus in its first field. `onadded` is called before that field is looked for. */
export const addGraphic = (desk: Desk, offer: Offer, onadded?: (graphic: string) => void): Promise<void> =>
  typeAhead(async () => {
    const { id: graphic, command } = addingOf(desk.show, offer);
    const template = templateFor(offer, desk.show);
    if (await desk.act(command)) return undefined;
    desk.open(graphic);
    onadded?.(graphic);
    const field = template && firstField(template);
    const within = field ? `[data-field="${field.name}"]:not([data-field] *)` : '';
    return `[data-open-graphic] ${within} :is(textarea, input[type="text"], input:not([type]))`;
  });
