import { z } from 'zod';
import { CHART_KINDS, EVIDENCE } from '../../results/study-results.ts';
import { columns, ONE_SOURCE, oneSourceAtMost, query } from '../../tables/query-schema.ts';
import { label, text } from '../../tables/schema-parts.ts';

const correction = z.strictObject({
  row: z.record(text, label).describe('Values that pick out one row.'),
  column: text,
  corrected: text.describe('The value that we take it to be, in quotes.'),
  reason: text,
});

export const tableSchema = z
  .strictObject({
    title: text.optional().describe('A table with a title is shown in the report.'),
    caption: text.optional(),
    headings: z.record(text, text).optional().describe('What the report calls some of its columns.'),
    section: z.enum(['results', 'tests', 'inputs']).default('results'),
    headline: z.boolean().optional().describe('Show it unfolded.'),
    decimals: z.int().min(0).max(10).optional().describe('The most decimals to show; three or four digits if absent.'),
    file: text.optional().describe('A printed table as CSV, relative to the study file.'),
    evidence: z.enum(EVIDENCE).default('original').describe('What the rows given here are.'),
    rounded: columns.optional().describe('Columns of the file that were rounded for print.'),
    corrections: z.array(correction).optional(),
    corrected: z.boolean().optional().describe('Reads "from" with the declared corrections made, not as scanned.'),
    ...query,
  })
  .refine(oneSourceAtMost, ONE_SOURCE)
  .refine((table) => table.file || !(table.rounded || table.corrections), 'needs a file for rounded or corrections')
  .refine((table) => table.from || !table.corrected, 'needs "from", to be corrected');

export type TableSpec = z.output<typeof tableSchema>;

const scale = z.enum(['linear', 'log']).optional();

export const figureSchema = z
  .strictObject({
    title: text,
    caption: text.describe('Says what to see.'),
    ...query,
    chart: z.strictObject({
      kind: z.enum(CHART_KINDS),
      x: text,
      y: text,
      colour: text.optional(),
      facet: text.optional(),
      low: text.optional(),
      high: text.optional(),
      xTitle: text.optional(),
      yTitle: text.optional(),
      xScale: scale,
      yScale: scale,
      freeScales: z.boolean().optional(),
      reference: z.strictObject({ x: z.number(), y: z.number(), diagonal: z.boolean() }).partial().optional(),
    }),
  })
  .refine(oneSourceAtMost, ONE_SOURCE);

export const findingSchema = z
  .strictObject({ text: text.describe('A sentence in which each {formula} is replaced by its value.'), ...query })
  .refine(oneSourceAtMost, ONE_SOURCE);
