/** A design that plays one uploaded video or animation, with the settings of a graphic that airs it. */
import type { Box } from '../../schemas/plain/box';
import type { Layer } from '../../schemas/plain/design';
import type { Canvas } from '../../schemas/show';
import type { Asset } from '../../schemas/state';
import type { DesignTemplate } from '../../templates/declaration';

export type UploadRole = 'logo' | 'stinger';

const FULL_SCREEN: Box = { x: 0, y: 0, width: 1920, height: 1080 };

/** The most room that a logo takes, in the upper right corner of title-safe. */
const LOGO = { width: 400, height: 200, right: 1824, top: 54 };

const TOP_LAYER = 999;

/** The shortest `hideAfter`. */
const LEAST_SECONDS = 0.1;

function logoBox(aspect: number): Box {
  const width = Math.max(8, Math.round(Math.min(LOGO.width, LOGO.height * aspect)));
  const height = Math.max(8, Math.round(Math.min(LOGO.height, LOGO.width / aspect)));
  return { x: LOGO.right - width, y: LOGO.top, width, height };
}

function layerOf({ id, kind }: Asset, role: UploadRole): Layer {
  const plays = role === 'logo' ? { loop: true } : { fit: 'cover' as const };
  if (kind === 'lottie')
    return { id: role, type: 'lottie', lottie: id, width: 'fill', height: 'fill', loop: false, ...plays };
  return { id: role, type: 'video', video: id, width: 'fill', height: 'fill', ...plays };
}

/** A logo loops in a corner. A stinger fills the picture and plays once. */
export function designOfUpload(
  asset: Asset,
  role: UploadRole,
  { id, name }: { id: string; name: string },
): DesignTemplate {
  const box = role === 'logo' ? logoBox(asset.aspect ?? 1) : FULL_SCREEN;
  return {
    id,
    name,
    fields: [],
    titles: [name.replace(/[{}]/g, '')],
    box,
    preset: { hint: role === 'logo' ? 'Loops in a corner' : 'Plays once over everything' },
    drawing: 'design',
    design: { width: box.width, height: box.height, mirror: false, layers: [layerOf(asset, role)] },
  };
}

/** For `content.put`, beside the content. A stinger cuts in above all else, and leaves as its last frame ends. */
export function settingsOfUpload({ seconds = 0 }: Asset, role: UploadRole, canvas: Canvas) {
  if (role === 'logo') return { airTransition: { name: 'fade' }, transition: { name: 'fade' } } as const;
  return {
    box: { x: 0, y: 0, ...canvas },
    layer: TOP_LAYER,
    hideAfter: Math.max(LEAST_SECONDS, seconds),
    airTransition: { name: 'cut' },
    transition: { name: 'cut' },
  } as const;
}
