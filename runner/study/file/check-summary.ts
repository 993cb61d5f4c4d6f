import { suggest } from '../../../datasets/suggest.ts';
import type { Path } from './source.ts';
import type { Study } from './study.ts';

/** Throws if the summary names a claim or a figure that the study lacks. */
export function checkSummary({ spec, source }: Study): void {
  function check(kind: string, name: string, known: readonly string[], path: Path): void {
    if (known.includes(name)) return;
    throw source.error(['summary', ...path], `Unknown ${kind} "${name}". ${suggest(name, known)}`);
  }
  function checkClaims(names: readonly string[], path: Path): void {
    const known = spec.claims.map(({ id }) => id);
    for (const [index, name] of names.entries()) check('claim', name, known, [...path, 'claims', index]);
  }
  const { conclusions = [], chart } = spec.summary ?? {};
  for (const [index, { claims }] of conclusions.entries()) checkClaims(claims, ['conclusions', index]);
  if (chart?.claims) checkClaims(chart.claims, ['chart']);
  if (chart?.figure) check('figure', chart.figure, Object.keys(spec.figures), ['chart', 'figure']);
}
