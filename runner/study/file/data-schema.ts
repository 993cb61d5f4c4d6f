import { z } from 'zod';
import { publicDatasets } from '../../../datasets/public/catalogue.ts';
import { FREQUENCIES, READ_OPTIONS, type ReadOption } from '../../../datasets/read/options.ts';
import { DEFAULT_TRIALS, ROUNDINGS, TUNINGS } from '../../backtest/protocol.ts';
import { EVIDENCE } from '../../results/study-results.ts';
import { PAIRED_TESTS } from '../../tables/pair-tests.ts';
import {
  count,
  exactlyOneOf,
  formula,
  formulas,
  identifier,
  label,
  oneOrMore,
  text,
} from '../../tables/schema-parts.ts';

function readOption({ kind, choices = [], summary }: ReadOption): z.ZodType {
  const word = label.transform(String);
  const types = { text: word, list: oneOrMore(word), integer: z.int().min(0), choice: z.enum(choices) };
  return types[kind].optional().describe(summary);
}

const frequency = z.enum(FREQUENCIES);

const generator = z.strictObject({
  items: z.union([count, identifier]).describe('A number of items, or a table with a row for each.'),
  copies: count.default(1).describe('Items for each row of that table.'),
  periods: formula.describe('The length of a series, which may depend on its attributes.'),
  frequency: frequency.default('monthly'),
  attributes: formulas.default({}).describe('Drawn once for each item, in order.'),
  series: formulas.describe('Drawn for each period t, in order. One must be called demand.'),
  drivers: z.array(text).default([]).describe('The series to keep beside demand.'),
});

export type Generator = z.output<typeof generator>;

export const datasetSchema = z
  .strictObject({
    label: text.optional().describe('Its name in tables and on the front page. A dataset made from it inherits this.'),
    description: text.optional(),
    credit: text.optional(),
    evidence: z.enum(EVIDENCE).optional().describe('independent if absent. Generated data is always a surrogate.'),
    file: z
      .union([text, z.array(text).min(1)])
      .optional()
      .describe('A demand file, or several that make one history, relative to the study file.'),
    read: z
      .strictObject(Object.fromEntries(READ_OPTIONS.map((option) => [option.flag, readOption(option)])))
      .optional(),
    public: z.enum(publicDatasets.map((dataset) => dataset.id)).optional(),
    generate: generator.optional(),
    from: identifier.optional().describe('Another dataset.'),
    aggregate: count.optional().describe('Sum each run of this many periods.'),
    attributes: formulas.default({}).describe("Worked out for each item, over its periods' demand and drivers."),
    keep: formula.optional().describe('Keep the items where this is true.'),
    top: z.strictObject({ count, by: formula }).optional().describe('Keep the items where "by" is largest.'),
  })
  .superRefine(exactlyOneOf(['file', 'public', 'generate', 'from']))
  .refine((dataset) => dataset.file || !dataset.read, 'can have "read" only with "file"')
  .refine(
    ({ evidence, generate, from }) => !evidence || !(from || (generate && evidence !== 'surrogate')),
    'cannot set its evidence: generated data is a surrogate, and a dataset made from another takes its evidence',
  );

export type DatasetSpec = z.output<typeof datasetSchema>;

const length = z.union([count.max(100_000), text]);
const window = length.describe('The most history that a technique is given: a number, an attribute, or "expanding".');

/** Stands for an absent horizon, which only an experiment with forecasts made elsewhere may have. */
export const HORIZON_OF_FORECASTS = 'as in the forecasts';

const protocol = z.strictObject({
  horizon: length
    .default(HORIZON_OF_FORECASTS)
    .describe('Periods to forecast: a number, or an attribute. Needed unless there are forecasts.'),
  train: length
    .optional()
    .describe('Periods before the first origin. Without it, the last horizon ends with the data.'),
  origins: count.max(100_000).optional().describe('Origins, one period apart.'),
  window: window.optional(),
  totals: z.boolean().default(false).describe('Score the total over the horizon, not each period.'),
  clip: z.boolean().default(false).describe('Raise negative forecasts to zero, and count them.'),
  round: z.enum(ROUNDINGS).default('none'),
  tuning: oneOrMore(z.enum(TUNINGS))
    .refine((tunings) => tunings.length === 1 || !tunings.includes('sweep'), 'cannot mix sweep with other tunings')
    .refine((tunings) => new Set(tunings).size === tunings.length, 'names a tuning twice')
    .default(['honest'])
    .describe('How a grid of constants is settled for each item.'),
  tuneBy: text.optional().describe('The metric that tuning goes by; the first one if absent.'),
  trials: count.default(DEFAULT_TRIALS).describe('The most earlier origins that honest tuning tries.'),
});

/** A list of specs is a map in which each is its own label. */
function labelled<T extends z.ZodType>(entry: T): z.ZodType<Record<string, string | z.output<T>>> {
  const list = z
    .array(text)
    .refine((specs) => new Set(specs).size === specs.length, 'names one twice')
    .transform((specs) => Object.fromEntries(specs.map((spec) => [spec, spec])));
  return z.union([list, z.record(text, entry)]).refine((entries) => Object.keys(entries).length > 0, 'cannot be empty');
}

export const experimentSchema = z
  .strictObject({
    title: text.optional(),
    dataset: oneOrMore(identifier),
    forecasts: oneOrMore(text)
      .optional()
      .describe('Files of forecasts made elsewhere, whose columns join the techniques.'),
    protocol: protocol.prefault({}),
    techniques: labelled(z.union([text, z.strictObject({ spec: text, window })])),
    metrics: labelled(text).optional(),
    output: z.enum(['scores', 'forecasts']).default('scores').describe('A row for each item, or for each forecast.'),
    tests: z.array(z.enum(PAIRED_TESTS)).default([]).describe('Applied to the first metric.'),
    against: text.optional().describe('Test this technique against each other one; all pairs if absent.'),
    summary: z.boolean().default(true).describe('Show the mean scores in the report.'),
  })
  .refine(
    ({ forecasts, protocol }) => forecasts || protocol.horizon !== HORIZON_OF_FORECASTS,
    'needs a horizon, such as "protocol: { horizon: 3 }"',
  )
  .refine(
    ({ forecasts, dataset, output, protocol }) =>
      !forecasts || (dataset.length === 1 && output === 'scores' && protocol.train === undefined),
    'with "forecasts" takes one dataset and some metrics, and no "train": the forecasts give the origins',
  )
  .refine(
    ({ output, metrics }) => (output === 'scores') === (metrics !== undefined),
    'needs either metrics or "output: forecasts"',
  )
  .refine(
    ({ output, tests, protocol: { tuning } }) => tests.length === 0 || (output === 'scores' && tuning[0] !== 'sweep'),
    'cannot have tests with a sweep or with "output: forecasts". Use a test step in a table',
  );

export type ExperimentSpec = z.output<typeof experimentSchema>;
