import type { Query, Step } from '../../tables/query-schema.ts';
import type { Table } from '../../tables/table.ts';
import type { Computed } from '../file/claim-schema.ts';
import type { Path } from '../file/source.ts';
import type { Study } from '../file/study.ts';
import { unknownLevels } from './levels.ts';

/** Something that a study may do, and that its author is unlikely to have meant. */
export interface Doubt {
  readonly path: Path;
  readonly text: string;
  /** `warning` is always told. `cause` is told only of a claim that it leaves without a value. */
  readonly kind: 'warning' | 'cause';
}

/** Looks over the tables of a study as they are made, and keeps its doubts. */
export class Review {
  readonly doubts: Doubt[] = [];
  private readonly study: Study;
  private readonly techniques: readonly string[];

  constructor(study: Study) {
    this.study = study;
    this.techniques = Object.values(study.spec.experiments).flatMap(({ techniques }) => Object.keys(techniques));
  }

  add(path: Path, text: string, kind: Doubt['kind'] = 'warning'): void {
    const isKnown = this.doubts.some((doubt) => doubt.text === text && String(doubt.path) === String(path));
    if (!isKnown) this.doubts.push({ path, text, kind });
  }

  formula(table: Table, formula: string | undefined, path: Path): void {
    if (formula === undefined || table.size === 0) return;
    for (const text of this.study.source.at(path, () => unknownLevels(table, formula, this.techniques))) {
      this.add(path, text);
    }
  }

  step(before: Table, { filter, derive = {}, summarise = {} }: Step, after: Table, path: Path): void {
    if (before.size === 0) return;
    this.formula(before, filter, path);
    // A formula may read a column that the one before it has replaced.
    const made = Object.keys(derive);
    for (const [place, formula] of Object.values(derive).entries()) {
      this.formula(before.with(after.entries(made.slice(0, place).map((name) => after.nameOf(name)))), formula, path);
    }
    for (const formula of Object.values(summarise)) this.formula(before, formula, path);
    if (after.size === 0) {
      this.add(path, filter === undefined ? 'This step leaves no rows.' : `No row has ${filter}.`, 'cause');
    }
  }

  /** The formulas that a claim or a finding applies to its table. */
  outcome(table: Table, query: Query & Partial<Computed> & { readonly text?: string }, path: Path): void {
    for (const key of ['value', 'holds', 'fails'] as const) this.formula(table, query[key], [...path, key]);
    for (const key of ['value', 'low', 'high'] as const)
      this.formula(table, query.effect?.[key], [...path, 'effect', key]);
    for (const [, formula] of query.text?.matchAll(/\{([^{}]+)\}/g) ?? [])
      this.formula(table, formula, [...path, 'text']);
  }
}
