import * as hb from 'harfbuzzjs';

export interface Face {
  has: (codePoint: number) => boolean;
  /** The width in ems of text that is all in one script. */
  measure: (text: string) => number;
}

const buffer = new hb.Buffer();

/** Opens a TrueType or OpenType font. A variable one is set to the weight; any other has only its own. */
export function openFace(sfnt: Uint8Array, weight: number): Face {
  const face = new hb.Face(new hb.Blob(sfnt));
  const font = new hb.Font(face);
  if (face.getAxisInfos().wght) font.setVariations([new hb.Variation('wght', weight)]);
  const codePoints = new Set(face.collectUnicodes());
  return {
    has: (codePoint) => codePoints.has(codePoint),
    measure(text) {
      buffer.clearContents();
      buffer.addText(text);
      buffer.guessSegmentProperties();
      hb.shape(font, buffer);
      return buffer.getGlyphPositions().reduce((sum, { xAdvance }) => sum + xAdvance, 0) / face.upem;
    },
  };
}

export const countCharacters = (sfnt: Uint8Array): number =>
  new hb.Face(new hb.Blob(sfnt)).collectUnicodes().length;
