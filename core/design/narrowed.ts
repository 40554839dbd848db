import { most } from './natural';
import type { Drawn } from './scene';

/** Of a narrowed design's width. */
const PICTURE_SHARE = 0.2;

const hasWords = ({ layer, layers }: Drawn): boolean => layer.type === 'text' || layers.some(hasWords);

const largestText = (layers: Drawn[]): number =>
  most(
    layers.map(({ layer, layers: inner }) =>
      layer.type === 'text' ? (layer.size ?? 40) : largestText(inner),
    ),
  );

/**
 * The layers of a design that has given up width. A wide logo gives way to the words in its row, and the largest words,
 * which are usually a name, take a second line before they shrink below the others.
 */
export function narrowed(layers: Drawn[], width: number): Drawn[] {
  const largest = largestText(layers);
  return layers.map((one) => narrow(one, { width, largest }, false));
}

function narrow(drawn: Drawn, design: { width: number; largest: number }, besideWords: boolean): Drawn {
  const { layer, layers } = drawn;
  if (layer.type === 'text') {
    const isStill = !drawn.segments?.some(({ moves }) => moves);
    const wraps = (layer.size ?? 40) === design.largest && drawn.height === 'fit' && isStill;
    return wraps ? { ...drawn, layer: { lines: 2, ...layer } } : drawn;
  }
  if (layer.type === 'picture' || layer.type === 'video' || layer.type === 'lottie') {
    const follows = (layer.width ?? 'fit') === 'fit';
    if (!besideWords || !follows) return drawn;
    const tall = typeof drawn.height === 'number' ? drawn.height : 0;
    const limit = Math.max(Math.round(design.width * PICTURE_SHARE), tall, layer.minWidth ?? 0);
    return {
      ...drawn,
      layer: { ...layer, maxWidth: Math.min(limit, layer.maxWidth ?? Infinity) },
      width: typeof drawn.width === 'number' ? Math.min(limit, drawn.width) : drawn.width,
    };
  }
  const beside = hasWords(drawn) ? layer.type === 'group' && layer.layout === 'row' : besideWords;
  return { ...drawn, layers: layers.map((one) => narrow(one, design, beside)) };
}
