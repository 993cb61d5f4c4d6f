import { flagOf, type ReadOptions } from './options.ts';

/** Something the reader settled. Passing `value` to `option` gives the same panel; another value overrides it. */
export interface Decision {
  readonly text: string;
  /** The flag, without its dashes. */
  readonly option: string;
  /** The entries of a list are joined by commas. */
  readonly value: string;
}

/** One attempt to read a file: what the user asked for, and what has been decided so far. */
export class Reading {
  readonly options: ReadOptions;
  readonly decisions: Decision[];

  constructor(options: ReadOptions, decisions: readonly Decision[] = []) {
    this.options = options;
    this.decisions = [...decisions];
  }

  decide(key: keyof ReadOptions, value: string | number, text: string): void {
    this.decisions.push({ text, option: flagOf(key), value: String(value) });
  }

  /** A copy, for an attempt that may be abandoned. */
  fork(options: ReadOptions = {}): Reading {
    return new Reading({ ...this.options, ...options }, this.decisions);
  }
}
