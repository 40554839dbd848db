import { settingsOfUpload } from '../../../core/design/from-upload';
import type { Show } from '../../../schemas/state';
import { templatesOf } from '../../../templates/catalogue';
import type { Field, Template } from '../../../templates/declaration';
import type { Values } from '../../forms/spec';
import { FORMAT_NAMES } from '../../packages/words';
import { groupOf } from '../../state/preset-groups';
import type { Preset } from '../kind-panel';

/** For a template that brings no sample: each empty field shows its label, and each picture the show's first. */
function standIns(fields: readonly Field[], picture: string | undefined, row = 0): Values {
  const standIn = (field: Field): unknown => {
    if (field.type === 'rows')
      return [0, 1, 2].slice(0, field.most).map((index) => standIns(field.fields, picture, index));
    if (field.default) return undefined;
    if (field.type === 'number') return Math.max(field.min, Math.min(field.max, 60 - 20 * row));
    if (field.type === 'picture') return picture;
    return field.type === 'line' || (field.type === 'lines' && !field.code) ? field.label : undefined;
  };
  return Object.fromEntries(
    fields.map((field) => [field.name, standIn(field)] as const).filter(([, value]) => value !== undefined),
  );
}

/** A thumbnail's box is no wider than on an upright canvas, which leaves its words large enough to read. */
const WIDEST_SAMPLE = 972;

/** A design that was made from an upload airs as a logo or a stinger however often it is added. Its one layer is named for that. */
function settingsOfPlayed(template: Template, { assets, settings }: Show) {
  const [layer, other] = template.drawing === 'design' ? template.design.layers : [];
  const role = layer?.id === 'logo' || layer?.id === 'stinger' ? layer.id : undefined;
  const played = layer?.type === 'video' ? layer.video : layer?.type === 'lottie' && layer.lottie;
  const asset = assets.find(({ id }) => id === played);
  return role && asset && !other ? settingsOfUpload(asset, role, settings.canvas) : undefined;
}

export function contentPresets(show: Show): Preset<'content'>[] {
  const picture = show.assets.find(({ kind }) => kind === 'image')?.id;
  return templatesOf(show).map((template) => {
    const { id, name, fields, box, preset } = template;
    const content = { template: id, ...preset.values };
    const lacksPicture = fields[0]?.type === 'picture' && !picture;
    const filler = lacksPicture ? {} : standIns(fields, picture);
    const isFrame = box.height >= WIDEST_SAMPLE || template.drawing === 'package';
    // Pictures that follow each other, as a sponsor's logos do, dissolve.
    const dissolves = fields[0]?.type === 'picture' && template.drawing !== 'package';
    return {
      id,
      label: preset.name ?? name,
      hint: preset.hint || (template.drawing === 'package' ? FORMAT_NAMES[template.package.format] : ''),
      group: groupOf(template, show),
      order: preset.order,
      values: {
        content,
        transition: { name: dissolves ? 'fade' : 'build' },
        ...settingsOfPlayed(template, show),
      },
      sample: {
        content: preset.sample ? { ...content, ...preset.sample } : { ...filler, ...content },
        // A stinger would have left before its thumbnail is drawn.
        hideAfter: null,
        box: isFrame ? box : { ...box, width: Math.min(box.width, WIDEST_SAMPLE) },
      },
    };
  });
}
