import { z } from 'zod';
import { suggest } from '../../../datasets/suggest.ts';
import { retestSourceOf } from './retest-file.ts';
import type { Path } from './source.ts';
import type { Study } from './study.ts';

/** A fault in the re-tests is explained when they are read in full. */
const retestNames = z
  .object({
    claims: z.array(z.object({ id: z.string() }).catch({ id: '' })).catch([]),
    figures: z.record(z.string(), z.unknown()).catch({}),
  })
  .catch({ claims: [], figures: {} });

/** Throws if the summary names a claim or a figure that is neither in the study nor in its re-tests. */
export function checkSummary({ spec, source }: Study): void {
  if (!spec.summary) return;
  const retests = retestNames.parse(retestSourceOf(source.file)?.data);
  function check(kind: string, name: string, known: readonly string[], path: Path): void {
    if (known.includes(name)) return;
    throw source.error(['summary', ...path], `Unknown ${kind} "${name}". ${suggest(name, known)}`);
  }
  function checkClaims(names: readonly string[], path: Path): void {
    const known = [...spec.claims, ...retests.claims].map(({ id }) => id);
    for (const [index, name] of names.entries()) check('claim', name, known, [...path, 'claims', index]);
  }
  const { conclusions = [], chart } = spec.summary;
  for (const [index, { claims }] of conclusions.entries()) checkClaims(claims, ['conclusions', index]);
  if (chart?.claims) checkClaims(chart.claims, ['chart']);
  const figures = Object.keys({ ...spec.figures, ...retests.figures });
  for (const [index, name] of (chart?.figure ?? []).entries())
    check('figure', name, figures, ['chart', 'figure', index]);
}
