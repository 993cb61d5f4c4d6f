import { z } from 'zod';
import { DOWNLOAD_NAME, STUDY_ID } from './names.ts';
import {
  CHART_KINDS,
  EVIDENCE,
  EXPECTATIONS,
  RESULTS_FORMAT_VERSION,
  type StudyResults,
  VERDICTS,
} from './study-results.ts';

const text = z.string();
const texts = z.array(text);
const names = z.record(text, text);
const evidence = z.enum(EVIDENCE);
const interval = z.tuple([z.number(), z.number()]).optional();
const outcome = z.union([z.number(), z.boolean()]);
const download = text.regex(DOWNLOAD_NAME, 'expected the plain name of a CSV file');
const scale = z.enum(['linear', 'log']);

const effect = z.object({
  label: text,
  value: z.number(),
  interval,
  unit: text.optional(),
  matters: z.number().optional(),
  about: z.number().optional(),
  expect: z.enum(EXPECTATIONS).optional(),
});

const claim = z.object({
  id: text,
  group: text,
  key: names.optional(),
  where: text,
  evidence,
  published: text,
  computed: outcome.nullable(),
  corrected: outcome.optional(),
  interval,
  support: z.number().optional(),
  weak: z.boolean().optional(),
  effect: effect.optional(),
  verdict: z.enum(VERDICTS),
  reason: text.optional(),
  accepted: interval,
  truncated: z.boolean().optional(),
  ours: z.boolean().optional(),
  cause: text.optional(),
  foregone: z.object({ kind: z.enum(['cannot-fail', 'cannot-pass']), reason: text }).optional(),
});

const claimGroup = z.object({
  id: text,
  kind: z.enum(['number', 'conclusion']),
  what: text,
  where: text,
  evidence,
  by: texts,
  headline: z.boolean(),
  ours: z.boolean().optional(),
  method: texts,
  note: text.optional(),
});

const shown = z.object({
  id: text,
  title: text,
  caption: text,
  evidence,
  notes: texts,
  notRun: text.optional(),
  data: z
    .object({ columns: texts, rows: z.array(z.array(z.union([outcome, text, z.null()]))) })
    .refine(
      ({ columns, rows }) => rows.every((row) => row.length === columns.length),
      'expected a cell for each column',
    ),
});

const table = shown.extend({
  section: z.enum(['results', 'tests', 'inputs']),
  headline: z.boolean().optional(),
  decimals: z.int().min(0).max(10).optional(),
  totalRows: z.number(),
  download: download.optional(),
});

const chart = z
  .object({
    colour: text,
    facet: text,
    low: text,
    high: text,
    xTitle: text,
    yTitle: text,
    xScale: scale,
    yScale: scale,
    freeScales: z.boolean(),
    reference: z.object({ x: z.number(), y: z.number(), diagonal: z.boolean() }).partial(),
  })
  .partial()
  .extend({ kind: z.enum(CHART_KINDS), x: text, y: text });

const reading = z.object({
  claim: text,
  combinations: z.array(
    z.object({ choices: names, outcome: z.enum(['holds', 'fails', 'inconclusive']), effect: z.number().optional() }),
  ),
  flippedBy: texts,
});

const dataset = z.object({
  id: text,
  evidence,
  description: text,
  credit: text.optional(),
  size: z.object({ items: z.number(), periods: z.number() }).optional(),
  decisions: texts,
});

const method = z.object({
  kind: z.enum(['technique', 'metric']),
  name: text,
  summary: text,
  equation: text.optional(),
  reconstruction: text.optional(),
});

const summary = z
  .object({
    question: text,
    conclusions: z.array(z.object({ says: text, where: text.optional(), claims: texts })),
    chart: z.object({ claims: texts, figure: text.or(texts) }).partial(),
  })
  .partial();

const retest = z.object({
  study: text,
  title: text,
  groups: texts,
  datasets: z.array(z.object({ label: text, size: text, assumed: texts })),
  recorded: z.array(
    z.object({ claim: text, dataset: text, effect: z.number(), verdict: z.enum(['holds', 'fails', 'inconclusive']) }),
  ),
});

export const resultsSchema: z.ZodType<StudyResults> = z.object({
  formatVersion: z.literal(RESULTS_FORMAT_VERSION),
  id: text.regex(STUDY_ID, 'expected lower-case letters and digits, joined by single hyphens'),
  title: text,
  citation: text.optional(),
  description: text,
  summary: summary.optional(),
  findings: texts,
  claimGroups: z.array(claimGroup),
  claims: z.array(claim),
  retests: z.array(retest).optional(),
  tables: z.array(table),
  figures: z.array(shown.extend({ chart })),
  readings: z.object({
    questions: z.array(z.object({ id: text, question: text, options: texts })),
    results: z.array(reading),
  }),
  assumptions: texts,
  corrections: z.array(z.object({ table: text, cell: text, scanned: text, corrected: text, reason: text })),
  datasets: z.array(dataset),
  methods: z.array(method),
  downloads: z.array(z.object({ file: download, description: text })),
  provenance: z.object({
    packageVersion: text,
    seed: text,
    replicates: z.number(),
    resamples: z.number(),
    inputs: z.array(z.object({ file: text, sha256: text })),
    plugins: z.array(z.object({ name: text, sha256: text })).optional(),
    study: z.unknown(),
  }),
});
