/** A study that states its conclusions for any dataset, in a file of re-tests beside it. */

import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { z } from 'zod';
import { InputError } from '../../datasets/input-error.ts';
import { suggest } from '../../datasets/suggest.ts';
import { parseOrExplain } from '../study/file/explain-issue.ts';
import { bundledStudies, bundledStudyFile } from '../study/file/load.ts';
import { retestPathOf, retestSourceOf } from '../study/file/retest-file.ts';
import { type Design, designsSchema } from '../study/file/retest-schema.ts';
import { readingsSchema, STUDY_FORMAT_VERSION } from '../study/file/schema.ts';
import type { Source } from '../study/file/source.ts';
import type { Study } from '../study/file/study.ts';

/** Only the outline: the rest is checked as a study, once it has datasets. */
const outlineSchema = z.strictObject({
  formatVersion: z.literal(STUDY_FORMAT_VERSION),
  assumptions: z.unknown().optional(),
  readings: readingsSchema,
  designs: designsSchema,
  experiments: z.record(z.string(), z.looseObject({ dataset: z.string() })).default({}),
  tables: z.record(z.string(), z.unknown()).default({}),
  figures: z.unknown().optional(),
  findings: z.unknown().optional(),
  claims: z.array(z.unknown()).min(1),
});

export interface Paper {
  readonly study: Study;
  /** Of its re-tests. */
  readonly source: Source;
  readonly outline: z.output<typeof outlineSchema>;
}

/** The ids of the bundled studies that have re-tests. */
export function retestableStudies(): string[] {
  return bundledStudies().filter((id) => existsSync(retestPathOf(bundledStudyFile(id))));
}

export function paperOf(study: Study): Paper {
  const source = retestSourceOf(study.source.file);
  if (!source) {
    const file = basename(retestPathOf(study.source.file));
    const others = retestableStudies().join(', ');
    throw new InputError(
      `"${study.spec.id}" has no re-tests. Write them in ${file} beside it, or name one of ${others}.`,
    );
  }
  const outline = parseOrExplain(outlineSchema, source.data, source);
  checkDesignNames(outline, source);
  return { study, source, outline };
}

function checkDesignNames({ designs, experiments }: Paper['outline'], source: Source): void {
  const names = Object.keys(designs);
  Object.entries<Design>(designs).forEach(([name, { from }], place) => {
    const earlier = names.slice(0, place);
    if (from === undefined || earlier.includes(from)) return;
    throw source.error(['designs', name, 'from'], `No earlier design is called "${from}". ${suggest(from, earlier)}`);
  });
  for (const [name, { dataset }] of Object.entries(experiments)) {
    if (names.includes(dataset)) continue;
    throw source.error(['experiments', name, 'dataset'], `Unknown design "${dataset}". ${suggest(dataset, names)}`);
  }
}
