import { InputError } from '../../../datasets/input-error.ts';
import { numberedLabels, type Panel } from '../../../datasets/panel.ts';
import type { Random } from '../../../datasets/random.ts';
import { suggest } from '../../../datasets/suggest.ts';
import type { Cell } from '../../results/study-results.ts';
import { compile, findName, type Scope } from '../../tables/formula/compile.ts';
import { type Expression, parseFormula } from '../../tables/formula/parse.ts';
import { type Compiled, type Entry, toNumber } from '../../tables/formula/values.ts';
import type { Table } from '../../tables/table.ts';
import type { Generator } from '../file/data-schema.ts';
import { attributeOf } from './items.ts';
import { Samplers } from './samplers.ts';

const MOST_ITEMS = 1_000_000;
const MOST_VALUES = 50_000_000;

/** The formulas of a generator, and the values that they have given for the item and period in hand. */
class Recipe {
  readonly samplers: Samplers = new Samplers();
  readonly attributeNames: string[];
  readonly attributes: Cell[] = [];
  readonly seriesNames: string[];
  now: Cell[] = [];
  private before: Cell[] = [];
  private number = 0;
  private period = 0;
  private readonly attributeFormulas: Compiled[];
  private readonly seriesFormulas: Compiled[];
  private readonly length: Compiled;

  constructor({ attributes, series, periods }: Generator, given: Table) {
    this.attributeNames = [...given.names];
    this.seriesNames = Object.keys(series);
    this.attributeFormulas = given.names.map((name) => given.read(name));
    for (const [name, formula] of Object.entries(attributes)) {
      this.attributeFormulas.push(this.compile(formula));
      this.attributeNames.push(name);
    }
    this.length = this.compile(periods);
    this.seriesFormulas = Object.values(series).map((formula, place) => this.compile(formula, place));
  }

  /** Draws an item's attributes, and gives its number of periods. */
  begin(item: number, row: number): number {
    this.number = item + 1;
    this.period = 0;
    const { attributeFormulas: formulas } = this;
    for (let place = 0; place < formulas.length; place++) this.attributes[place] = formulas[place](row);
    const length = toNumber(this.length(row));
    if (!Number.isInteger(length) || length < 1)
      throw new InputError(`"periods" must be a whole number, not ${length}.`);
    return length;
  }

  advance(): void {
    const spare = this.before;
    this.before = this.now;
    this.now = spare;
    this.period++;
    for (let place = 0; place < this.seriesFormulas.length; place++) this.now[place] = this.seriesFormulas[place](0);
  }

  /** `earlier` is the number of series that a series' formula may use; an attribute's formula has none. */
  private compile(formula: string, earlier?: number): Compiled {
    const series = this.seriesNames.slice(0, earlier ?? 0);
    const inner = (expression: Expression): Compiled => compile(expression, scope);
    const functions = new Map<string, Entry<Expression>>();
    for (const [name, [least, most, build]] of Object.entries(this.samplers.functions)) {
      functions.set(name, [least, most, (...operands) => build(...operands.map(inner))]);
    }
    if (earlier !== undefined) functions.set('previous', [2, 2, (name, start) => this.previous(name, inner(start))]);
    const scope: Scope = {
      names: [...series, ...this.attributeNames, 'number', ...(earlier === undefined ? [] : ['t'])],
      functions,
      read: (name) => {
        const [inSeries, inAttributes] = [series.indexOf(name), this.attributeNames.lastIndexOf(name)];
        if (inSeries >= 0) return () => this.now[inSeries];
        if (inAttributes >= 0) return () => this.attributes[inAttributes];
        return name === 't' ? () => this.period : () => this.number;
      },
    };
    return inner(parseFormula(formula));
  }

  private previous(series: Expression, start: Compiled): Compiled {
    const name = series.kind === 'name' ? findName(series.name, this.seriesNames) : undefined;
    if (name === undefined)
      throw new InputError(`previous needs the name of a series: ${this.seriesNames.join(', ')}.`);
    const place = this.seriesNames.indexOf(name);
    return (row) => (this.period === 1 ? start(row) : this.before[place]);
  }
}

/** Synthetic demand. Each row of `given` lends its columns to `copies` items, as attributes. */
export function generatePanel(generator: Generator, given: Table, streamOf: (item: number) => Random): Panel {
  const { copies, drivers, frequency } = generator;
  const count = given.size * copies;
  if (count > MOST_ITEMS) throw new InputError(`This makes ${count} items, over the limit of ${MOST_ITEMS}.`);
  const recipe = new Recipe(generator, given);
  const kept = ['demand', ...drivers].map((name) => {
    const place = recipe.seriesNames.indexOf(name);
    if (place < 0) throw new InputError(`No series is called "${name}". ${suggest(name, recipe.seriesNames)}`);
    return { name, place, values: new Float64Array(0) };
  });
  const attributes = recipe.attributeNames.map((): Cell[] => []);
  const offsets = new Uint32Array(count + 1);
  let longest = 0;
  for (let item = 0; item < count; item++) {
    recipe.samplers.use(streamOf(item));
    const length = recipe.begin(item, Math.floor(item / copies));
    if (length * count > MOST_VALUES) throw new InputError(`Items × periods is over the limit of ${MOST_VALUES}.`);
    for (let place = 0; place < attributes.length; place++) attributes[place].push(recipe.attributes[place]);
    offsets[item + 1] = offsets[item] + length;
    if (length > longest) {
      longest = length;
      for (const series of kept) series.values = lengthened(series.values, longest * count);
    }
    for (let at = offsets[item]; at < offsets[item + 1]; at++) {
      recipe.advance();
      for (let each = 0; each < kept.length; each++) kept[each].values[at] = toNumber(recipe.now[kept[each].place]);
    }
  }
  const [demand, ...others] = kept.map(({ name, values }) => [name, values.subarray(0, offsets[count])] as const);
  return {
    ids: numberedLabels(count).map((number) => `synthetic-${number}`),
    values: demand[1],
    offsets,
    frequency,
    periods: numberedLabels(longest),
    starts: new Uint32Array(count),
    attributes: new Map(recipe.attributeNames.map((name, place) => [name, attributeOf(attributes[place])])),
    drivers: new Map(others),
  };
}

function lengthened(values: Float64Array, length: number): Float64Array<ArrayBuffer> {
  const longer = new Float64Array(length);
  longer.set(values);
  return longer;
}
