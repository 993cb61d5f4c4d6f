import { z } from 'zod';
import { count, formula, formulas, identifier, oneOrMore, text } from '../../tables/schema-parts.ts';

const paper = text.describe('A bundled id, or the path of a study that has re-tests beside it.');

/** A study file's `retest`. */
export const retestRequests = oneOrMore(
  z.union([
    paper.transform((study): { study: string; on?: string[] } => ({ study })),
    z.strictObject({ study: paper, on: oneOrMore(identifier).describe('The datasets to test it on.') }),
  ]),
).describe("Studies whose conclusions are put to this file's independent datasets.");

const DESIGN_FREQUENCIES = ['daily', 'weekly', 'monthly', 'quarterly', 'yearly'] as const;

const designSchema = z
  .strictObject({
    description: text.optional(),
    from: identifier.optional().describe('An earlier design, whose needs and settings it shares.'),
    frequency: oneOrMore(z.enum(DESIGN_FREQUENCIES))
      .optional()
      .describe("Demand is summed to the first of these that it can be. The data's own if absent."),
    needs: z
      .strictObject({
        periods: count.default(1).describe('Of history, once summed.'),
        attributes: oneOrMore(text).default([]).describe('Such as price or lead-time.'),
        driver: z.boolean().default(false).describe('A measure of activity, such as flying hours.'),
      })
      .prefault({}),
    settings: formulas
      .default({})
      .describe(
        'Worked out for each dataset, from periods, shortest and year. Each replaces its $name, as $driver does.',
      ),
    defaults: formulas.default({}).describe('The value of an attribute where the data has none.'),
    attributes: formulas.default({}).describe('Worked out for each item, as for a dataset.'),
    keep: formula.optional().describe('Keep the items where this is true.'),
    sample: count.optional().describe('The most items to use. They are spread evenly through the data.'),
  })
  .refine(({ from, frequency }) => !(from && frequency), 'takes its frequency from the design in "from". Remove one');

export type Design = z.output<typeof designSchema>;

/** What a file of re-tests has in place of `datasets`. Its other keys are those of a study file. */
export const designsSchema = z.record(identifier, designSchema);
