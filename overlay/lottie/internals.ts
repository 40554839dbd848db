/** The parts of lottie-web that are used beyond its own types. Its version is fixed for their sake, and tests/e2e/lottie.test.js runs them. */
import type { FileFont, FileLayer, Glyph, LottieFile, TextDocument, TextLayer } from '../../core/lottie/file';

export interface FontManager {
  fonts: FileFont[];
  /** While there is a list, all text is drawn from it, and while there is none, in fonts. */
  chars: Glyph[] | null;
  measureText(piece: string, fontName: string, size: number): number;
}

export interface LayerElement {
  data: FileLayer;
  /** A composition's. */
  elements?: (LayerElement | undefined)[];
}

export interface TextElement extends LayerElement {
  data: TextLayer;
  layerElement: SVGGElement;
  textSpans: unknown[];
  textAnimator: { renderedLetters: unknown[] };
  textProperty: {
    buildFinalText(text: string): string[];
    completeTextData(document: TextDocument): void;
  };
  buildNewText(): void;
  updateDocumentData(document: TextDocument, index: number): void;
}

export interface Item {
  renderer: {
    elements: (LayerElement | undefined)[];
    svgElement: SVGSVGElement;
    globalData: { fontManager: FontManager };
    renderedFrame: number;
    renderFrame(frame: number): void;
  };
  onError?: (event: { nativeError?: unknown }) => void;
  setupAnimation(file: LottieFile): void;
  destroy(): void;
}
