import { flagOf, type ReadOptions } from './options.ts';
import type { Candidate } from './refusal.ts';

/** Something the reader settled. Passing `value` to `option` gives the same panel; another value overrides it. */
export interface Decision {
  readonly text: string;
  /** The flag, without its dashes. */
  readonly option: string;
  /** The entries of a list are joined by commas. */
  readonly value: string;
}

type Key = keyof ReadOptions;

/** Lists to which a candidate may add. It may not replace any other option that is already set. */
const OPEN_LISTS: readonly string[] = ['where', 'reversals', 'missingValue', 'ignoreColumn'];

/** One attempt to read a file: what was asked for, and what has been decided so far. */
export class Reading {
  readonly options: ReadOptions;
  readonly decisions: Decision[];
  /** Options that nobody vouches for, so that they silence no sense check. */
  private readonly guessed: readonly string[];

  constructor(options: ReadOptions, decisions: readonly Decision[] = [], guessed: readonly string[] = []) {
    this.options = options;
    this.decisions = [...decisions];
    this.guessed = guessed;
  }

  /** The tables of one history mostly decide the same things, which are recorded once. */
  decide(key: Key, value: string | number, text: string): void {
    if (!this.decisions.some((earlier) => earlier.text === text))
      this.decisions.push({ text, option: flagOf(key), value: String(value) });
  }

  /** True where one of these options was set on purpose. */
  insists(...keys: readonly Key[]): boolean {
    return keys.some((key) => this.options[key] !== undefined && !this.guessed.includes(key));
  }

  /** A copy, for an attempt that may be abandoned. */
  fork(options: ReadOptions = {}): Reading {
    return new Reading({ ...this.options, ...options }, this.decisions, this.guessed);
  }

  /** The attempt that adding a candidate's flags to the command would make; undefined if they contradict or repeat it. */
  obeying({ options, guess }: Candidate): Reading | undefined {
    const merged: Record<string, unknown> = { ...this.options };
    for (const [key, value] of Object.entries(options)) {
      const earlier = merged[key];
      if (earlier === undefined || String(earlier) === String(value)) merged[key] = value;
      else if (OPEN_LISTS.includes(key)) merged[key] = [...new Set([earlier, value].flat())];
      else return undefined;
    }
    const added = Object.keys(options).filter((key) => String(merged[key]) !== String(this.options[key as Key]));
    if (added.length === 0) return undefined;
    return new Reading(merged, this.decisions, guess ? [...this.guessed, ...added] : this.guessed);
  }
}
