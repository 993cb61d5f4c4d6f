import { parameter } from '../parameters.ts';
import type { Parameter } from '../technique.ts';

/** How far back a technique looks. */
export const window: Parameter<number | undefined> = parameter.optional(
  parameter.integer('The most periods to look back; all the history if absent.', { min: 1 }),
);
