import type { InputError } from '../input-error.ts';
import { type Means, type Outcome, settle } from './attempt.ts';
import { describePanel } from './describe.ts';
import { CLOSE, weigh } from './layout/evidence.ts';
import type { ReadOptions } from './options.ts';
import type { Reading } from './reading.ts';
import { type Candidate, flagsOf, Refusal } from './refusal.ts';
import type { Source } from './source.ts';
import type { RowVisitor, Table } from './table.ts';
import { counted, PERIOD_NOUNS } from './wording.ts';

/** A candidate that has been tried, with its reading if it needed nothing more. */
interface Tried extends Candidate {
  readonly outcome?: Outcome;
}

const CONVENTIONS = [
  'dateOrder',
  'decimalMark',
  'demandSign',
  'yearStart',
  'periodsPerYear',
  'periodNumbers',
  'leadTimeUnit',
];
const MOST_TRIALS = 40;
const MOST_OFFERED = 4;
/** How many refusals in a row one piece of advice may answer. */
const LONGEST_CHAIN = 3;
/** A trial reads this many cells from the top of a table, and the row at fault, so that a refusal stays quick. */
const TRIED_CELLS = 500_000;

/** The refusal as the user gets it: with only those candidates that help, and what each of them reads. */
export async function advise(refusal: Refusal, sources: readonly Source[], reading: Reading): Promise<InputError> {
  const trials = new Trials(sources, refusal);
  const tried = best(await trials.tryAll(refusal, reading, LONGEST_CHAIN));
  const briefs = tried.map(({ outcome }) => outcome && !trials.abridged && `(${inBrief(outcome)})`);
  const telling = tried.length === 1 || new Set(briefs).size > 1;
  const offered = tried.map(({ options, when }, at) => ({
    options,
    when: [when, telling && briefs[at]].filter(Boolean).join(' '),
  }));
  return new Refusal(refusal.place, refusal.reason, offered);
}

class Trials {
  /** Whether any trial left rows unread, so that its figures are not those of the file. */
  abridged = false;
  private readonly sources: readonly Source[];
  private readonly means: Means;
  private left = MOST_TRIALS;

  constructor(sources: readonly Source[], { place }: Refusal) {
    this.sources = sources;
    this.means = { abridge: (table: Table): Table => this.abridge(table, place) };
  }

  async tryAll(refusal: Refusal, reading: Reading, chain: number): Promise<Tried[]> {
    const tried: Tried[] = [];
    for (const candidate of refusal.candidates) {
      const next = reading.obeying(candidate);
      if (next && this.left-- > 0) tried.push(...(await this.tryOne(candidate, refusal, next, chain)));
    }
    return tried;
  }

  /** A candidate helps if it reads the file, alone or with a further one, or gets past this fault to another. */
  private async tryOne(candidate: Candidate, refusal: Refusal, reading: Reading, chain: number): Promise<Tried[]> {
    try {
      return [{ ...candidate, outcome: await settle(this.sources, reading, this.means) }];
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      if (error.reason === refusal.reason) return [];
      const further = chain > 1 ? (await this.tryAll(error, reading, chain - 1)).filter(({ outcome }) => outcome) : [];
      const [only] = further;
      if (further.length === 1 && Object.keys(only.options).every((key) => key in candidate.options))
        return [{ ...candidate, options: together(candidate.options, only.options), outcome: only.outcome }];
      // A guess has found the table if no more is left to ask than how its cells are written.
      const found = further.some(({ options }) => Object.keys(options).every((key) => CONVENTIONS.includes(key)));
      return !candidate.guess || found ? [candidate] : [];
    }
  }

  private abridge(table: Table, place: string): Table {
    const faulty = place.startsWith(`${table.name}:`) ? Number.parseInt(place.slice(table.name.length + 1), 10) : 0;
    return {
      ...table,
      scan: (visit, onProgress, shortcuts): Promise<void> => {
        let cells = 0;
        const visitSome: RowVisitor = (row, line, inFull) => {
          cells += row.length;
          if (cells <= TRIED_CELLS || line === faulty) return visit(row, line, inFull);
          this.abridged = true;
          return line > faulty;
        };
        return table.scan(visitSome, onProgress, shortcuts);
      },
    };
  }
}

function together(first: ReadOptions, second: ReadOptions): ReadOptions {
  const lists = Object.entries(second).map(([key, value]) => [key, [first[key as keyof ReadOptions], value].flat()]);
  return { ...first, ...Object.fromEntries(lists) };
}

/** Guesses are weighed against each other: one with no reason of its own that is far behind the best goes, and so does one that reads like an earlier one. */
function best(tried: readonly Tried[]): Tried[] {
  const weightOf = ({ outcome }: Tried): number => (outcome?.parts[0] ? weigh(outcome.parts[0].plan) : 0);
  const heaviest = Math.max(...tried.filter(({ guess }) => guess).map(weightOf));
  const seen = new Set<string>();
  const isNew = (each: Tried): boolean => {
    const key = each.guess && each.outcome ? inBrief(each.outcome) : flagsOf(each.options);
    return !seen.has(key) && Boolean(seen.add(key));
  };
  return tried
    .filter((each) => (!each.guess || each.when || weightOf(each) >= heaviest - CLOSE) && isNew(each))
    .slice(0, MOST_OFFERED);
}

/** `2 items, 4 months from 2023-01, total 20`. */
function inBrief({ panel }: Outcome): string {
  const { items, periods, frequency, first, total } = describePanel(panel);
  return `${counted(items, 'item')}, ${counted(periods, PERIOD_NOUNS[frequency])} from ${first}, total ${total}`;
}
