import { z } from 'zod';
import { PAIRED_TESTS, TEST_NAMES } from './pair-tests.ts';
import { cell, count, exactlyOneOf, formula, formulas, identifier, label, oneOrMore, text } from './schema-parts.ts';

export const columns = oneOrMore(text);

const pairing = {
  value: text.describe('The column of numbers.'),
  between: text.default('technique').describe('The column that says what is compared.'),
  unit: text.default('item').describe('The column that pairs the numbers up.'),
};
const best = z.enum(['lowest', 'highest']).default('lowest');
const preference = z.strictObject({
  ...pairing,
  sets: text.optional().describe("The column that tells a unit's contests apart."),
  ties: z.enum(['none', 'total']).default('none').describe('What settles a tie in contests won.'),
});

const verbs = {
  filter: formula.describe('Keep the rows where this is true.'),
  derive: formulas.describe('Add columns.'),
  summarise: formulas.describe('One row for each group.'),
  count: columns.describe('Count the rows of each combination of these columns, with its share of the group.'),
  select: z.union([z.array(text).min(1), z.record(text, text)]).describe('Keep columns; a map renames them.'),
  sort: columns.describe('A leading minus sorts downwards.'),
  limit: count.describe('Keep the first rows of each group.'),
  join: identifier.describe('Add the columns of this table, matching rows on "by".'),
  longer: z.strictObject({ columns, names: text, values: text }).describe('Turn columns into rows.'),
  wider: z.strictObject({ names: text, values: text }).describe('Turn rows into columns.'),
  test: z
    .strictObject({
      ...pairing,
      tests: oneOrMore(z.enum(TEST_NAMES)).default([...PAIRED_TESTS]),
      of: label.optional().describe('Test this one against each other one; all pairs if absent.'),
      horizon: count.default(1).describe('For Diebold-Mariano.'),
    })
    .describe('Tests of significance, with Holm adjustment.'),
  friedman: z.strictObject({ ...pairing, best }).describe("Mean ranks, Friedman's test and the critical difference."),
  contrast: z
    .strictObject({ ...pairing, best, of: label.optional(), against: label.optional() })
    .describe('The per cent by which one is better than another, with a bootstrap interval and the win rate.'),
  prefer: preference.describe('For each unit, the technique with the least value in the most contests.'),
  duel: preference.describe('Preference counts for each pair, with a sign test and a flag for cycles.'),
};

const step = z
  .strictObject({ ...verbs, by: columns.describe('Work within each combination of these columns.') })
  .partial()
  .superRefine(exactlyOneOf(Object.keys(verbs)))
  .refine((given) => !(given.by && (given.select || given.sort || given.longer)), 'cannot use "by" with this verb');

export type Step = z.output<typeof step>;

const axis = z.union([
  z.array(cell).min(1),
  z.strictObject({ from: z.number(), to: z.number(), by: z.number().default(1) }),
]);

/** Where a table starts, and what is done to it. With no source it starts as one empty row. */
export const query = {
  from: oneOrMore(identifier)
    .optional()
    .describe('A dataset, experiment or table. Several are stacked, with their names in the column "source".'),
  rows: z.array(z.record(text, cell)).min(1).optional(),
  grid: z.record(text, axis).optional().describe('Every combination of these values.'),
  steps: z.array(step).default([]),
};

export type Query = z.output<z.ZodObject<typeof query>>;

export function oneSourceAtMost(value: Query & { file?: string }): boolean {
  return [value.from, value.rows, value.grid, value.file].filter(Boolean).length <= 1;
}
export const ONE_SOURCE = 'has more than one source. Keep one of from, file, rows and grid';
