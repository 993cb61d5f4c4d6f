import { aggregatePanel } from '../../datasets/aggregate.ts';
import type { Panel } from '../../datasets/panel.ts';
import { type Random, randomStream, randomStreams } from '../../datasets/random.ts';
import type { Engine } from '../backtest/engine.ts';
import { gridTable } from '../tables/grid.ts';
import type { Query } from '../tables/query-schema.ts';
import { applyStep } from '../tables/steps.ts';
import { constantColumn, EMPTY_TABLE, Table } from '../tables/table.ts';
import { correctionsTo, editsOf } from './corrections.ts';
import { generatePanel } from './data/generate.ts';
import type { RunContext } from './data/inputs.ts';
import {
  drawHalfTwice,
  drawWithReplacement,
  leaveOut,
  periodTable,
  refineItems,
  takeDrawn,
  takeItems,
} from './data/items.ts';
import { type TableEdits, tableOfPrinted } from './data/printed-table.ts';
import type { DatasetSpec } from './file/data-schema.ts';
import type { Choices } from './file/readings.ts';
import type { StudySpec } from './file/schema.ts';
import type { Path } from './file/source.ts';
import { forecastTable } from './forecast-table.ts';
import { ScoreCache } from './score-cache.ts';
import { candidatesOf, type ExperimentOutput, scoreTable } from './score-table.ts';

/** How a scenario differs from the study as it stands. */
export interface Draw {
  /** Of the generated data; 0 if absent. */
  readonly replicate?: number;
  /** Of the data whose evidence is `sample`. */
  readonly resample?: number;
  /** A resample of half as many items, each taken twice, which has twice the variance. */
  readonly halfSample?: number;
  /** Which item of that data is left out; of a large sample, which group of items. */
  readonly jackknife?: number;
  /** By table. */
  readonly edits?: ReadonlyMap<string, TableEdits>;
}

type Cache = Map<string, Promise<unknown>>;

const ONE_EMPTY_ROW = new Table(1, []);

/** The datasets, experiments and tables of a study under one draw and one choice of readings, made on demand. */
export class Scenario {
  readonly context: RunContext;
  readonly engine: Engine;
  readonly spec: StudySpec;
  private readonly draw: Draw;
  private readonly choices: Choices;
  /** What no draw changes, and what this draw has changed. */
  private readonly caches: { readonly lasting: Cache; readonly drawn: Cache; readonly scores: ScoreCache };

  constructor(
    context: RunContext,
    engine: Engine,
    draw: Draw = {},
    choices: Choices = {},
    caches: Scenario['caches'] = { lasting: new Map(), drawn: new Map(), scores: new ScoreCache() },
  ) {
    this.context = context;
    this.engine = engine;
    this.spec = context.study.under(choices);
    this.draw = draw;
    this.choices = choices;
    this.caches = caches;
  }

  /** Draws are many and small, so each works on the thread that asks for it. */
  redrawn(draw: Draw): Scenario {
    const caches = { ...this.caches, drawn: new Map() };
    return new Scenario(this.context, { methods: this.engine.methods }, draw, this.choices, caches);
  }

  under(choices: Choices): Scenario {
    return new Scenario(this.context, this.engine, this.draw, choices, this.caches);
  }

  /** Undefined where the data has not been fetched. */
  panel(name: string): Promise<Panel | undefined> {
    return this.once('panel', name, async () => {
      const spec = this.spec.datasets[name];
      let panel = await this.sourceOf(name, spec);
      if (!panel) return undefined;
      const drawn = spec.evidence === 'sample' && this.drawFrom(name, panel.ids.length);
      if (drawn) panel = takeDrawn(panel, drawn);
      return refineItems(aggregatePanel(panel, spec.aggregate ?? 1), spec);
    });
  }

  /** An experiment on all of its datasets, with their labels in the column `dataset`. */
  experiment(name: string): Promise<ExperimentOutput> {
    return this.once('experiment', name, async () => {
      const spec = this.spec.experiments[name];
      const { study, itemLimit = Infinity } = this.context;
      const parts: (ExperimentOutput & { label: string })[] = [];
      for (const dataset of spec.dataset) {
        let panel = await this.panel(dataset);
        if (!panel || panel.ids.length === 0) continue;
        if (panel.ids.length > itemLimit) panel = takeItems(panel, [...new Array(itemLimit).keys()]);
        const output = await this.backtest(name, panel, `${this.spec.id}: ${name} on ${dataset}`);
        parts.push({ ...output, label: study.labelOf(dataset) });
      }
      return {
        table: Table.stack(parts.map(({ table, label }) => headedBy('dataset', label, table))),
        exclusions: () => Table.stack(parts.map(({ exclusions, label }) => headedBy('dataset', label, exclusions()))),
      };
    });
  }

  /** Any dataset, experiment or table, as a table. */
  async table(name: string): Promise<Table> {
    const { study } = this.context;
    const section = study.sectionOf(name);
    if (section === 'experiments') return (await this.experiment(name)).table;
    return this.once('table', name, async () => {
      if (section === 'datasets') {
        const panel = await this.panel(name);
        return panel ? headedBy('dataset', study.labelOf(name), periodTable(panel)) : EMPTY_TABLE;
      }
      const spec = this.spec.tables[name];
      const start = await this.rowsOf(name);
      const drawn = spec.evidence === 'sample' && this.drawFrom(name, start.size);
      return this.follow(drawn ? start.take(drawn) : start, spec, ['tables', name]);
    });
  }

  /** The items or rows of a dataset or table whose own evidence is `sample`. Of any other, 0. */
  async sampleSize(name: string): Promise<number> {
    const section = this.context.study.sectionOf(name);
    if (section === 'experiments' || this.spec[section][name].evidence !== 'sample') return 0;
    if (section === 'tables') return (await this.rowsOf(name)).size;
    return (await this.sourceOf(name, this.spec.datasets[name]))?.ids.length ?? 0;
  }

  query(query: Query, path: Path): Promise<Table> {
    return this.context.study.source.at(path, async () => {
      const table = await this.follow(await this.startOf(query), query, path);
      this.review?.outcome(table, query, path);
      return table;
    });
  }

  /** Only the study as it stands is reviewed. */
  private get review(): RunContext['review'] {
    return Object.keys(this.draw).length + Object.keys(this.choices).length === 0 ? this.context.review : undefined;
  }

  private async backtest(name: string, panel: Panel, label: string): Promise<ExperimentOutput> {
    const { engine } = this;
    const spec = this.spec.experiments[name];
    if (!spec.metrics) return forecastTable(panel, spec, label, engine);
    if (spec.forecasts) {
      const { forecastsFor, suppliedScores } = await import('./supplied-scores.ts');
      const whole = (await this.panel(spec.dataset[0])) as Panel;
      const table = await forecastsFor(spec, this.spec.datasets, whole, this.context.inputs);
      return suppliedScores([whole, panel], table, spec, label, engine);
    }
    const job = { protocol: spec.protocol, candidates: candidatesOf(spec), metrics: Object.values(spec.metrics) };
    const scores = await this.caches.scores.scores(panel, job, this.context.study.metricsOf(name), label, engine);
    return scoreTable(panel, spec, scores, engine.methods);
  }

  /** The members of a sample that this draw takes. Undefined where it leaves the sample as it is. */
  private drawFrom(name: string, size: number): number[] | undefined {
    const { resample, halfSample, jackknife } = this.draw;
    if (resample !== undefined) return drawWithReplacement(size, this.stream(name, 'resample', resample));
    if (halfSample !== undefined) return drawHalfTwice(size, this.stream(name, 'half', halfSample));
    return jackknife === undefined ? undefined : leaveOut(size, jackknife);
  }

  /** A table before its steps. */
  private async rowsOf(name: string): Promise<Table> {
    const spec = this.spec.tables[name];
    if (spec.corrected) {
      const edits = editsOf(correctionsTo(this.context, Object.keys(this.spec.tables)));
      return this.redrawn({ ...this.draw, edits }).startOf(spec);
    }
    if (!spec.file) return this.startOf(spec);
    return tableOfPrinted(this.context.inputs.printed(spec.file), this.draw.edits?.get(name));
  }

  private async startOf({ from, rows, grid }: Query): Promise<Table> {
    if (rows) return Table.fromRows(rows);
    if (grid) return gridTable(grid);
    if (!from) return ONE_EMPTY_ROW;
    if (from.length === 1) return this.table(from[0]);
    const tables = [];
    for (const name of from) tables.push(headedBy('source', name, await this.table(name)));
    return Table.stack(tables);
  }

  private async follow(start: Table, { steps }: Query, path: Path): Promise<Table> {
    const stepContext = { table: (name: string): Promise<Table> => this.table(name) };
    let table = start;
    for (const [index, step] of steps.entries()) {
      const [before, place] = [table, [...path, 'steps', index]];
      table = await this.context.study.source.at(place, () => applyStep(before, step, stepContext));
      this.review?.step(before, step, table, place);
    }
    return table;
  }

  private async sourceOf(name: string, spec: DatasetSpec): Promise<Panel | undefined> {
    if (spec.from) return this.panel(spec.from);
    if (!spec.generate) return (await this.context.inputs.demandFile(spec))?.panel;
    const { items } = spec.generate;
    const given = typeof items === 'number' ? new Table(items, []) : await this.table(items);
    if (given.size === 0) return undefined;
    return generatePanel(
      spec.generate,
      given,
      randomStreams(this.context.seed, this.spec.id, name, this.draw.replicate ?? 0),
    );
  }

  private stream(...path: (string | number)[]): Random {
    return randomStream(this.context.seed, this.spec.id, ...path);
  }

  /** Scenarios share whatever their differences cannot reach. */
  private once<T>(kind: string, name: string, make: () => Promise<T>): Promise<T> {
    const { study } = this.context;
    const { replicate, resample, halfSample, jackknife, edits } = this.draw;
    const sampled = (resample ?? halfSample ?? jackknife) !== undefined;
    const drawn = study.ancestry(name).some((input) => {
      const { datasets, tables } = this.spec;
      const own = Object.hasOwn(datasets, input) ? datasets[input] : undefined;
      const evidence = own?.evidence ?? (Object.hasOwn(tables, input) && tables[input].evidence);
      return (replicate && own?.generate) || (sampled && evidence === 'sample') || edits?.has(input);
    });
    const options = study
      .readingsOf(name)
      .map((reading) => this.choices[reading] ?? Object.keys(this.spec.readings[reading].options)[0]);
    const key = JSON.stringify([kind, name, options]);
    const cache = drawn ? this.caches.drawn : this.caches.lasting;
    if (!cache.has(key)) cache.set(key, study.source.at([study.sectionOf(name), name], make));
    return cache.get(key) as Promise<T>;
  }
}

function headedBy(name: string, value: string, table: Table): Table {
  const others = table.names.filter((each) => each !== name);
  return new Table(table.size, [constantColumn(name, value, table.size), ...table.entries(others)]);
}
