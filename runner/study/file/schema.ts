import { z } from 'zod';
import { identifier, label, text } from '../../tables/schema-parts.ts';
import { claimSchema } from './claim-schema.ts';
import { datasetSchema, experimentSchema } from './data-schema.ts';
import { designsSchema, retestRequests } from './retest-schema.ts';
import { summarySchema } from './summary-schema.ts';
import { figureSchema, findingSchema, tableSchema } from './table-schema.ts';

export const STUDY_FORMAT_VERSION = 1;

export const readingsSchema = z
  .record(
    identifier.regex(/^[a-z]/, 'must begin with a letter'),
    z.strictObject({
      question: text.describe('What the paper leaves open.'),
      options: z
        .record(text, z.union([label, z.boolean()]))
        .refine((options) => Object.keys(options).length > 1, 'needs two options or more')
        .describe("Each label with the value that replaces $name. The first is the study's own reading."),
    }),
  )
  .default({});

export const studySchema = z.strictObject({
  formatVersion: z.literal(STUDY_FORMAT_VERSION),
  id: identifier.describe('Names the folder of the report.'),
  title: text.optional(),
  citation: text.optional(),
  description: text.optional(),
  summary: summarySchema.optional(),
  seed: label.transform(String).default('1'),
  replicates: z.int().min(100).max(100_000).default(100).describe('Of each surrogate.'),
  resamples: z.int().min(200).max(100_000).default(1000).describe('For each bootstrap interval.'),
  assumptions: z.array(text).default([]).describe('What the study takes for granted where the paper is silent.'),
  readings: readingsSchema,
  datasets: z.record(identifier, datasetSchema).default({}),
  retest: retestRequests.optional(),
  experiments: z.record(identifier, experimentSchema).default({}),
  tables: z.record(identifier, tableSchema).default({}),
  figures: z.record(identifier, figureSchema).default({}),
  findings: z.array(findingSchema).default([]),
  claims: z.array(claimSchema).default([]),
});

export type StudySpec = z.output<typeof studySchema>;
export type Readings = z.output<typeof readingsSchema>;

export function studyJsonSchema(): object {
  return forEditors('hindcast study file', studySchema);
}

export function retestJsonSchema(): object {
  const { formatVersion, assumptions, readings, experiments, tables, figures, findings, claims } = studySchema.shape;
  const shape = { formatVersion, assumptions, readings, experiments, tables, figures, findings, claims };
  return forEditors('hindcast re-tests', z.strictObject({ ...shape, designs: designsSchema }));
}

/** Any single value may also be a reading or a setting, written `$name`. */
function forEditors(title: string, file: z.ZodType): object {
  const schema = z.toJSONSchema(file, {
    io: 'input',
    reused: 'ref',
    override({ jsonSchema }) {
      if (!(jsonSchema.enum || ['boolean', 'integer', 'number'].includes(String(jsonSchema.type)))) return;
      const { description: _description, default: _default, ...own } = jsonSchema;
      for (const key of Object.keys(own)) delete jsonSchema[key];
      if (own.const === undefined) jsonSchema.anyOf = [own, { type: 'string', pattern: '^\\$[a-z]' }];
      else Object.assign(jsonSchema, own);
    },
  });
  return { title, ...schema };
}
