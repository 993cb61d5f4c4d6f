/** Turning a file of re-tests into an ordinary study of some datasets. */

import type { Cell } from '../results/study-results.ts';
import { substitute } from '../study/file/readings.ts';
import type { Design } from '../study/file/retest-schema.ts';
import { Study } from '../study/file/study.ts';
import { type Fit, fitDesign } from './fit.ts';
import type { Paper } from './paper.ts';
import type { Subject } from './subject.ts';

/** A design on one subject, which is a dataset of the expanded study. */
export interface FittedDesign extends Fit {
  readonly dataset: string;
  readonly name: string;
  readonly design: Design;
  readonly subject: Subject;
}

type Settings = Fit['settings'];
type Experiment = Paper['outline']['experiments'][string];

/** The golden ratio's multiples spread a sample evenly over any run of items, and need no seed. */
const EVEN_SPREAD = '(number * 0.6180339887498949) % 1';

export function fitDesigns({ outline, source }: Paper, subjects: readonly Subject[]): FittedDesign[] {
  return subjects.flatMap((subject) => {
    const fitted = new Map<string | undefined, FittedDesign>();
    for (const [name, design] of Object.entries(outline.designs)) {
      const fit = source.at(['designs', name], () => fitDesign(design, subject.panel, fitted.get(design.from)));
      fitted.set(name, { ...fit, dataset: datasetName(name, subject), name, design, subject });
    }
    return [...fitted.values()];
  });
}

function datasetName(design: string, { name }: Subject): string {
  return `${design}-of-${name}`;
}

/** It has the paper's id, seed and readings, so that a dataset gives the same figures whichever study names it. */
export function expandedStudy({ study, source, outline }: Paper, fitted: readonly FittedDesign[]): Study {
  const { id, title, citation, seed, resamples } = study.spec;
  const { designs: _designs, experiments, tables, readings, ...rest } = outline;
  const parts = Object.entries(experiments).map(([name, experiment]) => {
    const designs = fitted.filter((each) => each.name === experiment.dataset);
    return expandExperiment(name, experiment, designs);
  });
  const data = {
    id,
    title,
    citation,
    seed,
    resamples,
    ...rest,
    readings: { ...study.spec.readings, ...readings },
    datasets: Object.fromEntries(fitted.map((each) => [each.dataset, datasetOf(each)])),
    experiments: Object.assign({}, ...parts.map((part) => part.experiments)),
    tables: Object.assign({}, ...parts.map((part) => part.tables), tables),
  };
  return new Study(source.file, source.text, data);
}

/** A design whose needs are not met keeps no item, so all that rests on it is empty. */
function datasetOf({ design, subject, aggregate, settings, lacks }: FittedDesign): unknown {
  const { label, panel } = subject;
  const { from, description, defaults, attributes, keep, sample } = design;
  const whole = panel ? { file: label } : { public: subject.public };
  const source = { label, description, ...(from ? { from: datasetName(from, subject) } : whole) };
  if (lacks.length > 0) return { ...source, keep: false };
  const filled = Object.entries(defaults).map(([name, value]) => [
    name,
    panel?.attributes.has(name) ? `orElse(${name.replace(/[^\p{L}\p{N}]+/gu, '_')}, ${value})` : value,
  ]);
  const refinements = { attributes: { ...Object.fromEntries(filled), ...attributes }, keep };
  return {
    ...source,
    aggregate: from || aggregate === 1 ? undefined : aggregate,
    ...(withSettings(refinements, settings) as object),
    top: sample && panel && panel.ids.length > sample ? { count: sample, by: EVEN_SPREAD } : undefined,
  };
}

/** Settings differ by dataset, so an experiment that has any is run on each apart, and a table stacks the parts. */
function expandExperiment(
  name: string,
  experiment: Experiment,
  designs: readonly FittedDesign[],
): { experiments: object; tables?: object } {
  const settled = designs.map(({ settings }) => withSettings(experiment, settings) as Experiment);
  if (designs.length === 1 || JSON.stringify(settled[0]) === JSON.stringify(experiment)) {
    return { experiments: { [name]: { ...settled[0], dataset: designs.map(({ dataset }) => dataset) } } };
  }
  const parts = designs.map(({ dataset, subject }, place) => [
    `${name}-on-${subject.name}`,
    { ...settled[place], dataset, title: `${settled[place].title ?? name} (${subject.label})` },
  ]);
  return { experiments: Object.fromEntries(parts), tables: { [name]: { from: parts.map(([part]) => part) } } };
}

/** Replaces each `$setting`. A parameter of a spec whose setting has no value, as in `driver=$driver`, is left out. */
function withSettings(data: unknown, settings: Settings): unknown {
  const absent = Object.keys(settings).filter((name) => settings[name] === null);
  const argument = `[\\w-]+=\\$(?:${absent.join('|') || '(?!)'})(?![a-z0-9])`;
  const text = JSON.stringify(data).replace(new RegExp(`, *${argument}|${argument}(?:, *)?`, 'g'), '');
  const given = Object.entries(settings).filter((entry): entry is [string, NonNullable<Cell>] => entry[1] !== null);
  const readings = Object.fromEntries(given.map(([name, value]) => [name, { question: name, options: { value } }]));
  return substitute(JSON.parse(text), readings, {});
}
