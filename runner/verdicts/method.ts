/** How a claim is computed, in words, from the study file alone. */

import { protocolInWords } from '../backtest/protocol.ts';
import type { Evidence } from '../results/study-results.ts';
import type { Computed } from '../study/file/claim-schema.ts';
import type { DatasetSpec } from '../study/file/data-schema.ts';
import { namesIn, type Study } from '../study/file/study.ts';
import type { Query, Step } from '../tables/query-schema.ts';
import { expectationInWords } from './expectation.ts';
import { HALF_SAMPLES } from './judge-sample.ts';
import { READING_REPLICATES } from './readings.ts';

function written(value: unknown, joiner: string = ' '): string {
  if (Array.isArray(value)) return value.map((member) => written(member)).join(', ');
  if (typeof value !== 'object' || value === null) return String(value);
  return Object.entries(value)
    .map(([key, member]) => key + joiner + written(member))
    .join(', ');
}

function stepInWords({ by, ...verb }: Step): string {
  const [[name, value]] = Object.entries(verb);
  const action = `${name} ${written(value, ['derive', 'summarise', 'select'].includes(name) ? ' = ' : ' ')}`;
  return by ? `${action} (by ${written(by)})` : action;
}

function queryInWords({ from, rows, grid, steps, file }: Query & { file?: string }): string[] {
  const start = [
    file && `the printed table ${file}`,
    from && `take ${from.join(' and ')}`,
    rows &&
      `the figures ${rows.length > 3 ? `in ${rows.length} rows of the study file` : rows.map((row) => written(row)).join('; ')}`,
    grid && `every combination of ${written(grid)}`,
  ];
  return [...start.filter((part) => part !== undefined), ...steps.map(stepInWords)];
}

function datasetInWords({ file, public: id, from, generate, aggregate, attributes, keep, top }: DatasetSpec): string[] {
  const parts = [
    generate
      ? 'synthetic, from the generator in the study file'
      : (file ?? (id ? `the public dataset ${id}` : `take ${from}`)),
    aggregate && `sum each ${aggregate} periods`,
    written(attributes, ' = '),
    keep && `keep the items where ${keep}`,
    top && `keep the ${top.count} items with the largest ${top.by}`,
  ];
  return parts.filter(Boolean) as string[];
}

function inputInWords(study: Study, name: string): string {
  const { datasets, experiments, tables } = study.spec;
  const section = study.sectionOf(name);
  if (section === 'datasets') return `Dataset ${name}: ${datasetInWords(datasets[name]).join('; ')}.`;
  if (section === 'tables') return `Table ${name}: ${queryInWords(tables[name]).join('; ')}.`;
  const { dataset, forecasts, protocol, techniques } = experiments[name];
  const specs = Object.values(techniques).map((entry) => (typeof entry === 'string' ? entry : entry.spec));
  const tuning = specs.some((spec) => spec.includes('{')) ? `; ${protocol.tuning.join(' and ')} tuning` : '';
  return `Experiment ${name}, on ${dataset.join(', ')}: ${protocolInWords(protocol, forecasts)}${tuning}. Techniques: ${specs.join('; ')}.`;
}

function resultInWords(computed: Computed): string {
  const { by, value, mean, holds, fails, expect, effect } = computed;
  const each = by.length > 0 ? `for each ${by.join(' and ')}, ` : '';
  const rule = [
    (value ?? mean) && `our value is ${value ?? `the mean of ${mean}`}`,
    holds && `true where ${holds}`,
    fails && `, and false where ${fails}`,
    expect && `the effect is ${effect?.value}, with an interval from ${effect?.low} to ${effect?.high}; `,
    expect && expectationInWords(expect, effect ?? {}),
  ];
  return `${[...queryInWords(computed), each + rule.filter(Boolean).join('')].join('; ')}.`;
}

function ruleInWords({ spec }: Study, evidence: Evidence, { population, expect }: Computed, isNumber: boolean): string {
  if (evidence === 'independent') return 'It holds where true, fails where false, and is otherwise inconclusive.';
  if (evidence === 'original') {
    return isNumber
      ? 'Reproduced if ours agrees at the printed precision, allowing for the rounding of printed inputs.'
      : 'Reproduced if it is true of the inputs as printed.';
  }
  if (evidence === 'surrogate') {
    return isNumber
      ? `Consistent if the published value lies in the central 95% of ${spec.replicates} replicates.`
      : `Inconsistent if it is false in over 97.5% of ${spec.replicates} replicates, and weak if true in under half.`;
  }
  if (expect) return 'Consistent where true, inconsistent where false, and otherwise not ruled out.';
  const draws = `${spec.resamples} bootstrap resamples of the items`;
  if (!isNumber) {
    return `Inconsistent if it is false in over 97.5% of ${draws}, and in all of ${HALF_SAMPLES} half-samples. Weak unless it is true of the sample and of half of the resamples.`;
  }
  const interval = population
    ? `the exact hypergeometric 95% interval, for ${population.sampled} items drawn from ${population.size}`
    : `the central 95% of ${draws}, widened to the jackknife's interval, which allows for skew`;
  return `Consistent if the published value lies in ${interval}.`;
}

/** Inputs come before what reads them. */
function inOrder(study: Study, names: readonly string[]): string[] {
  return [...new Set(names.flatMap((name) => [...inOrder(study, study.inputsOf(name)), name]))];
}

export function methodOf(study: Study, index: number, evidence: Evidence): string[] {
  const { computed, correction, conclusion } = study.spec.claims[index];
  if (!computed) return [];
  const lines = [
    ...inOrder(
      study,
      [computed, correction?.computed].flatMap((query) => (query ? namesIn(query) : [])),
    ).map((name) => inputInWords(study, name)),
    `Result: ${resultInWords(computed)}`,
    ruleInWords(study, evidence, computed, conclusion === undefined),
  ];
  if (correction) lines.push(`With the declared correction: ${resultInWords(correction.computed)}`);
  if (evidence === 'surrogate' && conclusion !== undefined && study.readingsOfClaim(index).length > 0) {
    lines.push(
      `Under each combination of readings, it holds if it is true in most of the first ${READING_REPLICATES} replicates.`,
    );
  }
  return lines;
}
