import type { PackageFault } from '../schemas/plain/package-page';

/** The fault of an upload that `element` cannot draw, laid at the door of the graphic and the template around it. */
export const faultAround = (element: HTMLElement, upload: string, reason: string): PackageFault => ({
  graphic: element.closest<HTMLElement>('[data-graphic]')?.dataset.graphic ?? null,
  template: element.closest<HTMLElement>('[data-template]')?.dataset.template ?? upload,
  reason,
  stopped: true,
});
