import { z } from 'zod';
import { object, titled } from './fields';

/** One thing that a rule can wait for. `title` is how the panel offers it. */
export const occasionSchema = <Name extends string, Shape extends z.ZodRawShape>(
  event: Name,
  title: string,
  shape: Shape,
) => titled(object({ event: z.literal(event), ...shape }), title);

export const eventOf = ({ shape }: z.ZodObject): string => (shape.event as z.ZodLiteral<string>).value;
