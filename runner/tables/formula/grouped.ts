import { InputError } from '../../../datasets/input-error.ts';
import type { Cell } from '../../results/study-results.ts';
import { AGGREGATES } from './aggregates.ts';
import { compile, type Scope } from './compile.ts';
import { type Expression, parseFormula } from './parse.ts';
import { type Compiled, type Entry, toNumber, toTruth } from './values.ts';

/** Named columns, read a row at a time. */
export type Frame = Pick<Scope, 'names' | 'read'>;

const AGGREGATE_ENTRIES = Object.entries(AGGREGATES);

/** Compiles formulas that see one group of rows at a time: the group last entered. */
export class Grouped {
  private rows: readonly number[] = [];
  private visit = 0;
  private readonly frame: Frame;
  private readonly functions: Scope['functions'];

  constructor(frame: Frame) {
    this.frame = frame;
    const functions = new Map<string, Entry<Expression>>([
      ['count', [0, 1, (...operands) => this.count(operands[0])]],
      ['rank', [1, 1, (operand) => this.window(operand, ranks)]],
      ['lag', [1, 1, (operand) => this.window(operand, (cells) => [null, ...cells])]],
    ]);
    for (const [name, [columns, summarise]] of AGGREGATE_ENTRIES) {
      functions.set(name, [columns, columns + 1, (...operands) => this.aggregate(operands, columns, summarise)]);
    }
    this.functions = functions;
  }

  enter(rows: readonly number[]): void {
    this.rows = rows;
    this.visit++;
  }

  /** A value for each row. */
  perRow(formula: string): Compiled {
    return this.inner(parseFormula(formula));
  }

  /** One value for the group. A column named outside an aggregate must be the same throughout the group. */
  perGroup(formula: string): () => Cell {
    const read = (name: string): Compiled => {
      const column = this.frame.read(name);
      return () => {
        const value = column(this.rows[0]);
        if (this.rows.every((row) => column(row) === value)) return value;
        throw new InputError(`"${name}" has several values here. Summarise it, as in mean(…), or add it to "by".`);
      };
    };
    const compiled = compile(parseFormula(formula), { names: this.frame.names, read, functions: this.functions });
    return () => compiled(this.rows[0]);
  }

  private inner(expression: Expression): Compiled {
    const { frame, functions } = this;
    return compile(expression, { names: frame.names, read: (name) => frame.read(name), functions });
  }

  private onceAGroup<T>(work: () => T): () => T {
    let visit = -1;
    let value: T;
    return () => {
      if (visit !== this.visit) value = work();
      visit = this.visit;
      return value;
    };
  }

  private rowsWhere(expression: Expression | undefined): () => readonly number[] {
    const condition = expression && this.inner(expression);
    return () => (condition ? this.rows.filter((row) => toTruth(condition(row))) : this.rows);
  }

  private count(condition: Expression | undefined): Compiled {
    const rows = this.rowsWhere(condition);
    return this.onceAGroup(() => rows().length);
  }

  private aggregate(operands: Expression[], arity: number, summarise: (...columns: Cell[][]) => Cell): Compiled {
    const compiled = operands.slice(0, arity).map((operand) => this.inner(operand));
    const rowsWanted = this.rowsWhere(operands[arity]);
    return this.onceAGroup(() => {
      const rows = rowsWanted();
      const columns = compiled.map(() => new Array<Cell>(rows.length));
      let known = 0;
      for (const row of rows) {
        let isKnown = true;
        for (let place = 0; place < arity; place++) {
          const cell = compiled[place](row);
          columns[place][known] = cell;
          if (cell === null) isKnown = false;
        }
        if (isKnown) known++;
      }
      return summarise(...(known === rows.length ? columns : columns.map((cells) => cells.slice(0, known))));
    });
  }

  private window(operand: Expression, transform: (cells: Cell[]) => Cell[]): Compiled {
    const column = this.inner(operand);
    const byRow = this.onceAGroup(() => {
      const cells = transform(this.rows.map((row) => column(row)));
      return new Map(this.rows.map((row, place) => [row, cells[place]]));
    });
    return (row) => byRow().get(row) ?? null;
  }
}

/** 1 is the smallest. Values that agree to twelve digits tie, and share the best of their ranks. */
function ranks(cells: readonly Cell[]): Cell[] {
  const values = cells.map((cell) => Number(toNumber(cell).toPrecision(12)));
  const rankOf = new Map<number, number>();
  for (const [place, value] of Float64Array.from(values).sort().entries()) {
    if (!rankOf.has(value) && !Number.isNaN(value)) rankOf.set(value, place + 1);
  }
  return values.map((value) => rankOf.get(value) ?? null);
}
