import type { Asset } from '../../schemas/state';
import type { Package, PackageTemplate } from '../../templates/declaration';
import { actionsOf, stepCountOf } from '../../templates/packages';
import { counted } from '../state/words';

export const FORMAT_NAMES: Record<Package['format'], string> = {
  ograf: 'OGraf',
  caspar: 'CasparCG',
  lottie: 'Lottie',
};

/** What a file's graphic is called until someone renames it. */
export const nameOfFile = ({ name }: File): string => name.replace(/\.\w+$/, '').slice(0, 70) || 'Graphic';

/** What was found in a file: `OGraf, 1920×1080, 3 fields, 2 steps`. */
export function factsOf({ video, seconds }: Asset, template: PackageTemplate | undefined): string {
  const size = template?.package ?? video;
  const actions = template ? actionsOf(template).length : 0;
  return [
    template ? FORMAT_NAMES[template.package.format] : 'WebM',
    size && `${size.width}×${size.height}`,
    seconds !== undefined && `${+seconds.toFixed(1)} s`,
    video && (video.alpha ? 'with alpha' : 'without alpha'),
    template && counted(template.fields.length, 'field'),
    template && stepCountOf(template) > 1 && counted(stepCountOf(template), 'step'),
    actions > 0 && counted(actions, 'action'),
  ]
    .filter(Boolean)
    .join(', ');
}
