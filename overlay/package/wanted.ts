import type { ActionRun, PackageStep } from '../../schemas/graphics/content/state';
import type { Instant } from '../../schemas/plain/duration';
import type { Show } from '../../schemas/state';
import type { Field } from '../../templates/declaration';
import { isFramed, type FramedTemplate } from '../../templates/framed';
import type { Place, Source } from './frame';
import type { AddressOf } from './pictures';

export type Values = Record<string, unknown>;

/** A package, and where its frame is loaded from. */
export interface Loadable {
  template: FramedTemplate;
  source: Source;
  /** Differs when a frame of the one is of no use for the other. */
  key: string;
}

/** What one graphic should be drawing now. */
export interface Wanted extends Loadable {
  /** With its placeholders filled in. */
  values: Values;
  /** The same without what follows a clock. */
  steadyValues: Values;
  /** Whether a text in it follows a clock, and so changes with nobody's doing. */
  ticks: boolean;
  content: Values;
  urlOf: AddressOf;
  shown: boolean;
  /** When it came on air, or its content last changed. */
  takenAt: Instant;
  step: PackageStep;
  actions: ActionRun[];
  place: Place;
}

/** Where a graphic's transitions ask for a cut in place of the package's own motion. */
export interface Cuts {
  /** For the latest coming or going, whether on or off air or from one template to another. */
  take: boolean;
  /** For a change of values. */
  update: boolean;
}

export function loadableOf(id: unknown, show: Pick<Show, 'templates' | 'assets'>): Loadable | undefined {
  const template = show.templates.find((one) => one.id === id);
  if (!template || !isFramed(template)) return undefined;
  const own = template.package;
  const hash = show.assets.find(({ id }) => id === own.asset)?.hash;
  if (!hash) return undefined;
  const file = (own.format === 'ograf' ? own.main : own.page).split('/').map(encodeURIComponent).join('/');
  const source = {
    path: `/packages/${hash}/${file}?strapline=${own.format}`,
    width: own.width,
    height: own.height,
  };
  return { template, source, key: JSON.stringify([template.id, source]) };
}

/** Such a package has no rest: its motion is all that there is of it. */
export const playsOnce = ({ template }: Loadable): boolean => template.package.steps === 0;

/** The values with each text changed, rows' too, in an order that is the same each time. */
export function withTexts(
  fields: readonly Field[],
  values: Values,
  change: (text: string) => string,
): Values {
  const changed = { ...values };
  for (const field of fields) {
    const value = values[field.name];
    if ((field.type === 'line' || field.type === 'lines') && typeof value === 'string')
      changed[field.name] = change(value);
    if (field.type === 'rows' && Array.isArray(value))
      changed[field.name] = value.map((row: Values) => withTexts(field.fields, row, change));
  }
  return changed;
}
