/** Copies the bundled fonts: as WOFF2 for pages, and unpacked for the server to measure with. */
import { createHash } from 'node:crypto';
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import decompress from 'woff2-encoder/decompress';
import { root } from './stamp.js';

/** Each font's subsets; null takes all that it has. */
const FONTS = {
  inter: null,
  oswald: null,
  manrope: null,
  'noto-sans-arabic': ['arabic'],
  'noto-sans-hebrew': ['hebrew'],
  'noto-sans-thai': ['thai'],
  'noto-sans-devanagari': ['devanagari'],
};

/** @param {string} folder */
export async function writeFonts(folder) {
  mkdirSync(folder, { recursive: true });
  /** @type {import('../schemas/events').BundledFace[]} */
  const faces = [];
  for (const [font, subsets] of Object.entries(FONTS)) {
    const source = join(root, 'node_modules/@fontsource', font);
    copyFileSync(join(source, 'LICENSE'), join(folder, `${font}-LICENSE.txt`));
    /** @type {Record<string, string>} */
    const ranges = JSON.parse(readFileSync(join(source, 'unicode.json'), 'utf8'));
    for (const [subset, unicodeRange] of Object.entries(ranges)) {
      if (subsets && !subsets.includes(subset)) continue;
      for (const weight of [500, 700]) {
        const woff2 = readFileSync(join(source, 'files', `${font}-${subset}-${weight}-normal.woff2`));
        const file = `${font}-${subset}-${weight}-${createHash('sha256').update(woff2).digest('hex').slice(0, 8)}`;
        writeFileSync(join(folder, `${file}.woff2`), woff2);
        writeFileSync(join(folder, `${file}.ttf`), await decompress(woff2));
        faces.push({ font, weight, file, unicodeRange });
      }
    }
  }
  writeFileSync(join(folder, 'faces.json'), JSON.stringify(faces));
}
