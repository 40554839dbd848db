/**
 * Writes in one text layer. It is drawn from the letters that were exported as shapes while those cover all of its words and
 * the show lacks its font, and otherwise in a font. lottie-web makes that choice once for a whole file, and drops the letters that it lacks.
 */
import { fontStack } from '../../core/look/themes';
import { familyOf } from '../../core/look/tokens';
import type { LottieFile, TextDocument } from '../../core/lottie/file';
import type { ChosenFont, ChosenFonts } from '../../core/lottie/fonts';
import { linesOf, piecesOf, roomOn, setText, type Bounds } from '../../core/lottie/set-text';
import { directionOf } from '../../core/text/direction';
import type { FontManager, TextElement } from './internals';

const MEASURED_AT = 100;

const ruler = document.createElement('canvas').getContext('2d');

/** By the names of the fonts that are added to the player's list, which are their CSS. */
export function measureText(piece: string, font: string, size: number): number {
  if (!ruler || piece === '\r') return 0;
  ruler.font = font;
  return (ruler.measureText(piece).width * size) / MEASURED_AT;
}

/** Letters that come "in random order" must come in the same one on every page. */
function withSteadyChance(run: () => void): void {
  const { random } = Math;
  let state = 1;
  Math.random = () => (state = (state * 48_271) % 0x7fffffff) / 0x7fffffff;
  try {
    run();
  } finally {
    Math.random = random;
  }
}

/** An SVG text runs from the left, which would put a right-to-left line's full stop at its beginning. */
const embedded = (line: string): string => (directionOf(line) === 'rtl' ? `\u202b${line}\u202c` : line);

interface Setting {
  element: TextElement;
  /** As the file has them. */
  documents: TextDocument[];
  file: LottieFile;
  manager: FontManager;
  plates: Bounds[];
}

export type Write = (text: string | undefined, fonts: ChosenFonts) => void;

/** The function writes a text, or the file's own if it is given none. */
export function letteringOf({ element, documents, file, manager, plates }: Setting): Write {
  const { textProperty, data } = element;
  const isPlain = data.t.a.length === 0 && data.t.p.m === undefined && documents.every(({ tr }) => !tr);
  let inShapes = false;
  let written = '';
  const pieces = (text: string) => piecesOf(text, isPlain && !inShapes);

  const complete = textProperty.completeTextData.bind(textProperty);
  const build = element.buildNewText.bind(element);
  textProperty.buildFinalText = pieces;
  textProperty.completeTextData = (document) => {
    manager.chars = inShapes ? file.chars : null;
    withSteadyChance(() => complete(document));
  };
  element.buildNewText = () => {
    manager.chars = inShapes ? file.chars : null;
    // The player would use the last text's elements again, which may be of the other kind.
    element.layerElement.replaceChildren();
    element.textSpans = [];
    element.textAnimator.renderedLetters = [];
    build();
  };

  const fontOf = ({ f }: TextDocument) => file.fonts.list.find(({ fName }) => fName === f);

  function glyphOf(piece: string, document: TextDocument) {
    const font = fontOf(document);
    return file.chars.find(
      ({ ch, fFamily, style }) => ch === piece && fFamily === font?.fFamily && style === font.fStyle,
    );
  }

  const isCovered = (text: string, document: TextDocument) =>
    linesOf(text, document).every((line) => piecesOf(line, false).every((piece) => glyphOf(piece, document)));

  function listed(document: TextDocument, { font, weight, italic }: ChosenFont): string {
    const fFamily = [...new Set([font, ...fontStack('inter')])].map(familyOf).concat('sans-serif').join(', ');
    const ascent = fontOf(document)?.ascent ?? 0;
    // Two of the file's fonts may fall to one face, and must each keep their ascent.
    const fName = `${italic ? 'italic ' : ''}${weight} ${MEASURED_AT}px ${fFamily} /* ${ascent} */`;
    if (!manager.fonts.some((one) => one.fName === fName))
      manager.fonts.push({ fName, fFamily, fStyle: italic ? 'Italic' : '', fWeight: weight, ascent });
    return fName;
  }

  return (text, fonts) => {
    const wanted = JSON.stringify([text, documents.map(({ f }) => fonts.get(f))]);
    if (wanted === written) return;
    written = wanted;
    inShapes = documents.every(
      (one) => !(data.field && fonts.get(one.f)?.own) && isCovered(text ?? one.t, one),
    );
    documents.forEach((document, index) => {
      const chosen = fonts.get(document.f);
      const f = inShapes || !chosen ? document.f : listed(document, chosen);
      const { s, tr = 0 } = document;
      const advance = (piece: string) =>
        (inShapes ? ((glyphOf(piece, document)?.w ?? 0) * s) / MEASURED_AT : measureText(piece, f, s)) +
        (tr * s) / 1_000;
      const width = (line: string) => pieces(line).reduce((sum, piece) => sum + advance(piece), 0);
      const designed = Math.max(...linesOf(document.t, document).map(width));
      const room = data.t.p.m === undefined ? roomOn(plates, document, designed) : Infinity;
      const set = setText(document, text ?? document.t, width, room);
      element.updateDocumentData(
        { ...set, f, t: inShapes ? set.t : set.t.split('\r').map(embedded).join('\r') },
        index,
      );
    });
  };
}
