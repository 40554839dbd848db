/** Finds the contents that a show keeps, wherever they are. Parts in which nothing is replaced stay the same objects. */
import { cueCommands } from '../../schemas/commands/cue-steps';
import { settingsSchemas, type Graphic } from '../../schemas/graphics/registry';
import { mapContents } from '../../schemas/references';
import type { Show, Source } from '../../schemas/state';
import type { Content } from '../../templates/declaration';
import { isRecord } from '../equal';
import { behaviourOf } from '../graphics/registry';
import { nameOf } from '../lists';
import { graphicName } from '../show/graphics';

/** `kept` are the fields that a cue's step leaves as the graphic has them, for as long as they hold their defaults. */
type Replace = (content: Content, kept?: readonly string[]) => Content;

export function mapSame<Entry>(list: Entry[], change: (entry: Entry) => Entry): Entry[] {
  const next = list.map(change);
  return next.every((entry, index) => entry === list[index]) ? list : next;
}

/** Cues' steps are also kept in a sheet's rows, in people's corrections of those, and in what the rundown has noted. */
export function inSteps<Within>(within: Within, replace: Replace): Within {
  if (Array.isArray(within)) return mapSame(within, (entry: unknown) => inSteps(entry, replace)) as Within;
  if (!isRecord(within)) return within;
  if (typeof within.type === 'string' && Object.hasOwn(cueCommands, within.type))
    return mapContents(cueCommands[within.type as keyof typeof cueCommands].input, within, (content) =>
      replace(content, within.keep as string[] | undefined),
    );
  const old = Object.entries(within);
  const next = old.map(([key, inner]) => [key, inSteps(inner, replace)] as const);
  return next.every(([, inner], index) => inner === old[index]?.[1])
    ? within
    : (Object.fromEntries(next) as Within);
}

export function inGraphic(graphic: Graphic, replace: Replace): Graphic {
  const settings = mapContents(settingsSchemas[graphic.kind], graphic.settings, (content) =>
    replace(content),
  );
  return settings === graphic.settings ? graphic : ({ ...graphic, settings } as Graphic);
}

export function inSource(source: Source, replace: Replace): Source {
  if (source.settings.rundown) return inSteps(source, replace);
  const readFor = source.readFor && replace(source.readFor);
  return readFor === source.readFor ? source : { ...source, readFor };
}

/** The contents of one template that a show's graphics, cues and sheets hold. */
export function contentsIn({ graphics, cues, sources }: Show, id: string): Content[] {
  const found: Content[] = [];
  const note: Replace = (content) => {
    if (content.template === id) found.push(content);
    return content;
  };
  for (const graphic of graphics) inGraphic(graphic, note);
  for (const source of sources) inSource(source, note);
  inSteps(cues, note);
  return found;
}

/** Such as `the cue "Welcome"`; undefined if nothing has a content of the template. */
export function templateUser({ graphics, cues, sources }: Show, id: string): string | undefined {
  const marked: Replace = (content) => (content.template === id ? { ...content } : content);
  const graphic = graphics.find(
    (one) => inGraphic(one, marked) !== one || behaviourOf(one).designs?.(one).includes(id),
  );
  if (graphic) return `the graphic "${graphicName(graphic)}"`;
  const cue = cues.find((one) => inSteps(one, marked) !== one);
  if (cue) return `the cue "${nameOf(cue)}"`;
  const source = sources.find(
    (one) =>
      inSource(one, marked) !== one || one.shape?.cues?.targets.some(({ template }) => template === id),
  );
  return source && `the source "${source.id}"`;
}
