import type { Graphic } from '../../schemas/graphics/registry';
import type { Show } from '../../schemas/state';
import { uploadsOfTemplate } from '../../templates/uploads';

/** Of the videos that no graphic holds yet. An output is not sent the cues, any of which may bring one. */
const MOST_IN_RESERVE = 4;

const templatesIn = (graphic: Graphic): string[] =>
  graphic.kind === 'content'
    ? [graphic.settings.content, ...graphic.settings.playlist].map(({ template }) => template)
    : [];

/** The hashes of the videos that an output should have ready for a take. `only` names the graphics that it draws. */
export function videosToKeep({ graphics, templates, assets }: Show, only?: string[]): string[] {
  const videosOf = (wanted: Show['templates']): string[] =>
    wanted
      .flatMap(uploadsOfTemplate)
      .filter(({ kind }) => kind === 'video')
      .flatMap((use) => assets.find(({ id }) => id === use.id)?.hash ?? []);
  if (videosOf(templates).length === 0) return [];
  const drawn = new Set(graphics.filter(({ id }) => only?.includes(id) ?? true).flatMap(templatesIn));
  const inAny = new Set(graphics.flatMap(templatesIn));
  const reserve = videosOf(templates.filter(({ id }) => !inAny.has(id))).slice(0, MOST_IN_RESERVE);
  return [...new Set([...videosOf(templates.filter(({ id }) => drawn.has(id))), ...reserve])];
}
