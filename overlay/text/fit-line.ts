/** Past this, letters are made smaller instead of narrower. */
const NARROWEST = 0.82;

interface Fitting {
  outer: Element;
  inner: HTMLElement;
  condenseOnly: boolean;
  room: number;
  wanted: number;
}

const fittings = new WeakMap<Element, Fitting>();

// An observer reports after layout and before paint, so no frame shows text that does not fit.
const observer = new ResizeObserver((entries) => {
  for (const { target, contentRect } of entries) {
    const fitting = fittings.get(target);
    if (!fitting) continue;
    fitting[target === fitting.outer ? 'room' : 'wanted'] = contentRect.width;
    const across = fitting.wanted > fitting.room + 0.05 ? fitting.room / fitting.wanted : 1;
    const down = fitting.condenseOnly ? 1 : Math.min(1, across / NARROWEST);
    fitting.inner.style.transform = across < 1 ? `scale(${across}, ${down})` : '';
  }
});

/** Keeps an element no wider than its parent by scaling it. It moves nothing around it. */
export const fitLine = (condenseOnly: boolean) => (inner: HTMLElement) => {
  const outer = inner.parentElement ?? inner;
  const fitting = { outer, inner, condenseOnly, room: Infinity, wanted: 0 };
  for (const element of [outer, inner]) {
    fittings.set(element, fitting);
    observer.observe(element);
  }
  return () => [outer, inner].forEach((element) => observer.unobserve(element));
};
