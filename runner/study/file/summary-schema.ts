import { z } from 'zod';
import { exactlyOneOf, identifier, oneOrMore, text } from '../../tables/schema-parts.ts';

const conclusion = z.strictObject({
  says: text.describe("One of the paper's conclusions, as a short sentence in your own words."),
  where: text.optional().describe('The place in the paper.'),
  claims: oneOrMore(identifier).describe('The ids of the claims that are evidence for it.'),
});

/** What the page opens with. It holds no result: the answer is computed from the claims that it names. */
export const summarySchema = z.strictObject({
  question: text.optional().describe('What the paper asked.'),
  conclusions: z
    .array(conclusion)
    .min(1)
    .optional()
    .describe("The paper's few conclusions. The first is its answer to the question."),
  chart: z
    .strictObject({
      claims: oneOrMore(identifier).optional().describe('Draws published against ours, or effects with intervals.'),
      figure: oneOrMore(identifier).optional().describe('Draws the first of these figures that has its data.'),
    })
    .superRefine(exactlyOneOf(['claims', 'figure']))
    .optional()
    .describe('The chart that opens the page. If it is absent, or lacks its data, one is chosen from the claims.'),
});
