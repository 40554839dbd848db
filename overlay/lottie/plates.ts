import type { Bounds } from '../../core/lottie/set-text';

const isDrawn = (element: Element): boolean => element.getClientRects().length > 0;

const isFilled = (element: Element): boolean =>
  element.getAttribute('fill-opacity') !== '0' &&
  (element.tagName === 'image' || element.hasAttribute('fill'));

/** What is painted behind a text, and the animation's own frame, in the text's coordinates. The picture must be laid out. */
export function platesBehind(text: SVGGElement, svg: SVGSVGElement): Bounds[] {
  const inward = isDrawn(text) && text.getScreenCTM()?.inverse();
  if (!inward) return [];

  function boundsOf(element: SVGGraphicsElement, { x, y, width, height }: DOMRect): Bounds {
    const matrix = (inward as DOMMatrix).multiply(element.getScreenCTM() ?? undefined);
    const [a, b] = [new DOMPoint(x, y), new DOMPoint(x + width, y + height)].map((corner) =>
      corner.matrixTransform(matrix),
    ) as [DOMPoint, DOMPoint];
    const [left, right] = [Math.min(a.x, b.x), Math.max(a.x, b.x)];
    return { left, right, top: Math.min(a.y, b.y), bottom: Math.max(a.y, b.y) };
  }

  const plates = [...svg.querySelectorAll<SVGGraphicsElement>(':scope > g :is(path, rect, image)')].filter(
    (element) =>
      text.compareDocumentPosition(element) === Node.DOCUMENT_POSITION_PRECEDING &&
      isFilled(element) &&
      isDrawn(element),
  );
  return [boundsOf(svg, svg.viewBox.baseVal), ...plates.map((plate) => boundsOf(plate, plate.getBBox()))];
}
