import type { CasparPackage, OgrafPackage } from '../schemas/plain/package';
import type { PackageAction, PackageTemplate, Template } from './declaration';

export type FramedTemplate = PackageTemplate & { package: OgrafPackage<PackageAction> | CasparPackage };

/** Whether it is others' code, which runs in a sandboxed frame. */
export const isFramed = (template: Template): template is FramedTemplate =>
  template.drawing === 'package' && template.package.format !== 'lottie';
