import { z } from 'zod';
import { EVIDENCE, EXPECTATIONS } from '../../results/study-results.ts';
import { columns, ONE_SOURCE, oneSourceAtMost, query } from '../../tables/query-schema.ts';
import { count, exactlyOneOf, formula, identifier, text } from '../../tables/schema-parts.ts';

const computed = z
  .strictObject({
    ...query,
    by: columns.default([]).describe('One claim for each combination of these columns.'),
    value: formula.optional().describe('Our number.'),
    mean: text.optional().describe('Our number is the mean of this column.'),
    absent: z.number().optional().describe('Our number where a published cell has no row, such as 0 for a count.'),
    population: z
      .strictObject({ size: count, sampled: count })
      .refine(({ size, sampled }) => sampled <= size, 'has more items sampled than its size')
      .optional()
      .describe('Our number is a count among the items sampled, scaled up to the size. It gets an exact interval.'),
    holds: formula.optional().describe('True where the conclusion holds.'),
    fails: formula.optional().describe('True where it fails. Where neither is true, it is inconclusive.'),
    expect: z
      .enum(EXPECTATIONS)
      .optional()
      .describe('In place of holds and fails: where the interval of the effect should lie, against effect.matters.'),
    effect: z
      .strictObject({
        label: text,
        value: formula,
        low: formula.optional(),
        high: formula.optional(),
        unit: text.optional(),
        matters: z.number().min(0).optional().describe('The smallest effect that matters, in the same unit.'),
        about: z.number().optional().describe('The value that means no effect, such as a target; 0 if absent.'),
      })
      .optional(),
  })
  .refine(oneSourceAtMost, ONE_SOURCE)
  .superRefine(exactlyOneOf(['value', 'mean', 'holds', 'expect']))
  .refine(
    ({ expect, effect }) => !expect || (effect?.low && effect.high && effect.matters !== undefined),
    'needs an effect with low, high and matters, for "expect" to be decided',
  )
  .refine(({ expect, fails }) => !(expect && fails), 'has both expect and fails. Keep one');

export type Computed = z.output<typeof computed>;

export type Published = string | { readonly [key: string]: Published };
const published: z.ZodType<Published> = z.lazy(() => z.union([text, z.record(z.string(), published)]));

/** A sentence about every cell of a claim, or sentences that each say which cells they are about. */
const remarks = z
  .union([text, z.array(z.strictObject({ reason: text, when: formula.optional() })).min(1)])
  .transform((given): Remark[] => (typeof given === 'string' ? [{ reason: given }] : given))
  .optional();

export interface Remark {
  readonly reason: string;
  /** A formula over the columns in `by`. */
  readonly when?: string;
}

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
    headline: z.boolean().default(false).describe('Show it first. With no summary, it is one of the conclusions.'),
    ours: z
      .union([z.boolean(), text])
      .optional()
      .describe(
        'Our own question, which counts neither for the author nor against. A formula over by marks some cells.',
      ),
    cause: remarks.describe('Why cells disagree. All that share a cause, in any claim, count as one finding.'),
    cannotFail: remarks.describe('Why nearly any value would pass. The verdict is shown, and not counted.'),
    cannotPass: remarks.describe('Why it must disagree, whatever the truth. The verdict is shown, and not counted.'),
    note: text.optional(),
  })
  .superRefine(exactlyOneOf(['published', 'printed', 'conclusion']))
  .superRefine(exactlyOneOf(['computed', 'untestable']))
  .refine(
    (claim) =>
      [claim.computed, claim.correction?.computed].every(
        (each) => !each || ((each.holds ?? each.expect) === undefined) === (claim.conclusion === undefined),
      ),
    'must pair "conclusion" with "holds" or "expect", or a published number with "value" or "mean"',
  )
  .refine(
    (claim) => !(claim.evidence && claim.computed),
    'cannot set its evidence, which follows from its data. Set it on the dataset or table',
  );

export type ClaimSpec = z.output<typeof claimSchema>;
