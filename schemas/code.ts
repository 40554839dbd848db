import { text } from './fields';
import { markupFault, styleFault } from './markup';

const LONGEST = 50_000;

const code = (faultIn: (source: string) => string | undefined) =>
  text(LONGEST)
    .superRefine((source, context) => {
      const message = source.length <= 2 * LONGEST ? faultIn(source) : undefined;
      if (message) context.addIssue({ code: 'custom', message, params: { sentence: true } });
    })
    .meta({ control: 'code' });

export const html = code(markupFault);
export const css = code(styleFault);
