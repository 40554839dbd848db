/** What the designer does to the show: the only part of it that can change what airs. */
import type { CommandInput } from '../../schemas/commands/table';
import type { Problem } from '../../schemas/events';
import type { ContentGraphic } from '../../schemas/graphics/content/state';
import type { Show } from '../../schemas/state';
import type { DesignTemplate } from '../../templates/declaration';
import { templatesOf } from '../../templates/catalogue';
import { templateOf } from '../../templates/registry';
import { addGraphic, type Offer } from '../add/offers';
import { contentPresets } from '../graphics/content/presets';
import type { Desk } from '../state/desk.svelte';
import { idFor } from '../state/ids';
import { counted } from '../state/words';
import type { Editor } from './editor.svelte';
import { switching } from './edits/switching';

export const savedDesign = (show: Show, id: string | undefined): DesignTemplate | undefined =>
  show.templates.find(
    (template): template is DesignTemplate => template.id === id && template.drawing === 'design',
  );

export const graphicsOf = (show: Show, id: string | undefined): ContentGraphic[] =>
  show.graphics.filter(
    (graphic): graphic is ContentGraphic =>
      graphic.kind === 'content' &&
      [graphic.settings.content, ...graphic.settings.playlist].some(({ template }) => template === id),
  );

/** Under the draft's own id, or under a new one if it has none or is to be a copy. */
export async function saveDesign(desk: Desk, editor: Editor, asNew = false): Promise<Problem | undefined> {
  const sent = editor.template;
  const id = (!asNew && editor.base?.id) || idFor(sent.name, [...templatesOf(desk.show)], 'design');
  const { id: _id, drawing: _drawing, ...body } = sent;
  const problem = await desk.send({ type: 'template.put', template: id, ...body } as CommandInput);
  if (!problem) editor.savedAs(sent, savedDesign(desk.show, id) ?? { ...sent, id });
  return problem;
}

export function offerOf(show: Show, id: string): Offer | undefined {
  const preset = contentPresets(show)
    .reverse()
    .find((other) => other.id === id);
  return preset && { ...preset, kind: 'content' };
}

/** Adds it off air, and opens its desk with it in preview. */
export async function addToShow(
  desk: Desk,
  { id, name }: Pick<DesignTemplate, 'id' | 'name'>,
): Promise<boolean> {
  const offer = offerOf(desk.show, id);
  let isAdded = false;
  if (offer)
    await addGraphic(desk, { ...offer, label: name }, (graphic) => {
      isAdded = true;
      desk.armed = graphic;
      desk.view = 'desk';
    });
  return isAdded;
}

/** The template under whose fields' names values are held: the saved design, or that of the graphic which a copy is made for. */
export function heldTemplate(show: Show, { base, graphic }: Editor): DesignTemplate | null {
  const origin = show.graphics.find(({ id }) => id === graphic);
  const own = origin?.kind === 'content' ? templateOf(origin.settings.content, templatesOf(show)) : undefined;
  return base ?? (own?.drawing === 'design' ? own : null);
}

export async function switchTo(
  desk: Desk,
  graphic: ContentGraphic,
  design: DesignTemplate,
): Promise<boolean> {
  const { commands, left } = switching(desk.show, graphic, design);
  if (desk.reported(await desk.sendAs(`switch to ${design.name}`.slice(0, 80), ...commands))) return false;
  if (left > 0)
    desk.say(
      `The former design is still set by ${counted(left, 'cue')}, which could not be changed from here`,
      'warning',
    );
  return true;
}
