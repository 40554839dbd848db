import { crc32 } from 'node:zlib';
import { imageSize } from 'image-size';
import { SaxesParser } from 'saxes';
import { grouped } from '../../schemas/plain/limits';

/** A larger picture would take over 200 MB in the browser that also draws the crawl. */
const MOST_PIXELS = 50_000_000;

function pngIsWhole(bytes: Buffer): boolean {
  for (let at = 8; at + 12 <= bytes.length;) {
    const end = at + 8 + bytes.readUInt32BE(at);
    if (end + 4 > bytes.length || crc32(bytes.subarray(at + 4, end)) !== bytes.readUInt32BE(end))
      return false;
    if (bytes.toString('latin1', at + 4, at + 8) === 'IEND') return true;
    at = end + 4;
  }
  return false;
}

/** Cameras put a thumbnail before the picture and their own data after it, so the end is sought behind the scan. */
function jpegIsWhole(bytes: Buffer): boolean {
  let at = 2;
  while (at + 4 <= bytes.length && bytes[at] === 0xff && bytes[at + 1] !== 0xda) {
    at += bytes[at + 1] === 0xff ? 1 : 2 + bytes.readUInt16BE(at + 2);
  }
  return bytes.includes(Buffer.from([0xff, 0xd9]), at);
}

/** Reading the size needs only a file's head, so these checks catch a download that stopped halfway. */
const isWhole: Record<string, (bytes: Buffer) => boolean> = {
  'image/png': pngIsWhole,
  'image/jpeg': jpegIsWhole,
  'image/gif': (bytes) => bytes.includes(Buffer.from([0x00, 0x3b]), -16),
  'image/webp': (bytes) => bytes.readUInt32LE(4) + 8 <= bytes.length,
};

/** Width over height; throws the cause when the image would not draw. */
export function checkBitmap(bytes: Buffer, mediaType: string): number {
  if (!isWhole[mediaType]?.(bytes)) throw new Error('it is cut off or damaged');
  const { width, height, orientation = 1 } = imageSize(bytes);
  if (!(width > 0 && height > 0)) throw new Error('it has no size');
  if (width * height > MOST_PIXELS)
    throw new Error(`it is ${width} by ${height}, over ${MOST_PIXELS / 1e6} megapixels`);
  // EXIF orientations from 5 up turn the picture on its side.
  return orientation >= 5 ? height / width : width / height;
}

const PIXELS: Record<string, number> = {
  '': 1,
  px: 1,
  pt: 4 / 3,
  pc: 16,
  mm: 96 / 25.4,
  cm: 96 / 2.54,
  in: 96,
  em: 16,
};

function pixels(length = ''): number {
  const [, amount, unit = ''] = /^\s*([\d.e+]+)\s*([a-z]*)\s*$/.exec(length) ?? [];
  return Number(amount) * (PIXELS[unit] ?? NaN);
}

/** The parser looks a tag's namespace up through all the tags around it, and may lengthen the text at each entity. */
const MOST_IN_SVG = { depth: 256, entities: 100_000 };

export function checkSvg(source: string): number {
  const parser = new SaxesParser({ xmlns: true });
  let aspect: number | undefined;
  let depth = 0;
  // Illustrator declares its namespaces as entities.
  parser.on('doctype', (doctype) => {
    if (source.split('&', MOST_IN_SVG.entities + 2).length > MOST_IN_SVG.entities + 1)
      throw new Error(`it has more than ${grouped(MOST_IN_SVG.entities)} entities`);
    for (const [, name = '', value = ''] of doctype.matchAll(/<!ENTITY\s+(\w+)\s+"([^"&]{0,500})"/g))
      parser.ENTITIES[name] = value;
  });
  parser.on('closetag', () => depth--);
  parser.on('opentag', ({ local, uri, attributes }) => {
    if (++depth > MOST_IN_SVG.depth) throw new Error(`it nests more than ${MOST_IN_SVG.depth} levels deep`);
    if (aspect !== undefined) return;
    if (local !== 'svg' || uri !== 'http://www.w3.org/2000/svg') {
      throw new Error('it does not begin with <svg xmlns="http://www.w3.org/2000/svg">');
    }
    const [, , width, height] = attributes.viewBox?.value.trim().split(/[\s,]+/) ?? [];
    aspect =
      pixels(attributes.width?.value) / pixels(attributes.height?.value) || Number(width) / Number(height);
  });
  parser.write(source).close();
  if (!aspect || !(aspect > 0 && aspect < Infinity))
    throw new Error('it has neither a viewBox nor a width and height');
  return aspect;
}
