import { z } from 'zod';
import { STUDY_ID } from '../results/names.ts';

/** Safe in a file name, a link and a formula. */
export const identifier = z
  .string()
  .max(80)
  .regex(STUDY_ID, 'must be lower-case letters and digits, joined by single hyphens');

export const text = z.string().min(1);
export const label = z.union([z.string(), z.number()]);
export const cell = z.union([z.string(), z.number(), z.boolean(), z.null()]);
export const count = z.int().min(1);

export const formula = z.union([text, z.number(), z.boolean()]).transform(String);
export const formulas = z.record(text, formula);

/** A list, where a single member may stand alone. */
export function oneOrMore<T extends z.ZodType>(member: T): z.ZodType<z.output<T>[], z.input<T> | z.input<T>[]> {
  return z
    .union([member, z.array(member).min(1)])
    .transform((given) => (Array.isArray(given) ? given : [given])) as never;
}

/** A check that an object has exactly one of some keys. */
export function exactlyOneOf(keys: readonly string[]): (value: object, context: z.RefinementCtx) => void {
  return (value, context) => {
    const given = keys.filter((key) => (value as Record<string, unknown>)[key] !== undefined);
    if (given.length === 1) return;
    const message =
      given.length === 0 ? `needs one of ${keys.join(', ')}` : `has both ${given[0]} and ${given[1]}. Keep one`;
    context.addIssue({ code: 'custom', message });
  };
}
