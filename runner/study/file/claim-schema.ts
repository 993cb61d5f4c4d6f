import { z } from 'zod';
import { EVIDENCE } from '../../results/study-results.ts';
import { columns, ONE_SOURCE, oneSourceAtMost, query } from '../../tables/query-schema.ts';
import { exactlyOneOf, formula, identifier, text } from '../../tables/schema-parts.ts';

const computed = z
  .strictObject({
    ...query,
    by: columns.default([]).describe('One claim for each combination of these columns.'),
    value: formula.optional().describe('Our number.'),
    mean: text.optional().describe('Our number is the mean of this column.'),
    absent: z.number().optional().describe('Our number where a published cell has no row, such as 0 for a count.'),
    holds: formula.optional().describe('True where the conclusion holds.'),
    fails: formula.optional().describe('True where it fails. Where neither is true, it is inconclusive.'),
    effect: z
      .strictObject({
        label: text,
        value: formula,
        low: formula.optional(),
        high: formula.optional(),
        unit: text.optional(),
      })
      .optional(),
  })
  .refine(oneSourceAtMost, ONE_SOURCE)
  .superRefine(exactlyOneOf(['value', 'mean', 'holds']));

export type Computed = z.output<typeof computed>;

export type Published = string | { readonly [key: string]: Published };
const published: z.ZodType<Published> = z.lazy(() => z.union([text, z.record(z.string(), published)]));

export const claimSchema = z
  .strictObject({
    id: identifier,
    where: text.describe('The place in the paper.'),
    what: text.optional().describe('What the numbers are.'),
    published: published.optional().describe('As printed, in quotes; or a map with one level for each column in "by".'),
    printed: z
      .strictObject({ file: text, column: text.optional() })
      .optional()
      .describe('A CSV of published numbers. A cell in [brackets] is inferred.'),
    conclusion: text.optional().describe("The paper's conclusion, in your own words."),
    computed: computed.optional(),
    untestable: text.optional().describe('Why nothing can be computed.'),
    evidence: z.enum(EVIDENCE).optional().describe('Only for an untestable claim; otherwise it follows from the data.'),
    correction: z
      .strictObject({ reason: text, computed })
      .optional()
      .describe('Another computation, which makes the claim "explained" if it agrees.'),
    headline: z.boolean().default(false).describe('Show it in the opening of the page.'),
    note: text.optional(),
  })
  .superRefine(exactlyOneOf(['published', 'printed', 'conclusion']))
  .superRefine(exactlyOneOf(['computed', 'untestable']))
  .refine(
    (claim) =>
      [claim.computed, claim.correction?.computed].every(
        (each) => !each || (each.holds === undefined) === (claim.conclusion === undefined),
      ),
    'must pair "conclusion" with "holds", or a published number with "value" or "mean"',
  )
  .refine(
    (claim) => !(claim.evidence && claim.computed),
    'cannot set its evidence, which follows from its data. Set it on the dataset or table',
  );

export type ClaimSpec = z.output<typeof claimSchema>;
