import { InputError } from '../input-error.ts';
import { flagOf, type ReadOptions } from './options.ts';

/** Another way to read the file, as the options that ask for it. */
export interface Candidate {
  readonly options: ReadOptions;
  /** When it is the right one, or what it does: `if each row is an item`. */
  readonly when?: string;
  /** What in the file speaks for it, as a sentence. Only a candidate that has some can be taken without asking. */
  readonly evidence?: string;
  /** Nothing in the file points to it, so it is offered only if it reads the whole file and passes every sense check. */
  readonly guess?: boolean;
}

/** A reading that cannot go on. Its candidates are tried on the file before the user hears of them: see `advice.ts`. */
export class Refusal extends InputError {
  readonly place: string;
  /** The cause, and what can be done in the file itself. */
  readonly reason: string;
  readonly candidates: readonly Candidate[];

  constructor(place: string, reason: string, candidates: readonly Candidate[] = []) {
    super(`${place}  ${reason}${adviceOf(candidates)}`);
    this.place = place;
    this.reason = reason;
    this.candidates = candidates;
  }
}

/** ` Pass --a x if …, or --b y to ….` A value with a control character can be neither shown nor typed. */
function adviceOf(candidates: readonly Candidate[]): string {
  const choices = candidates
    .filter(({ options }) => !/\p{Cc}/u.test(flagsOf(options)))
    .map(({ options, when }) => (when ? `${flagsOf(options)} ${when}` : flagsOf(options)));
  return choices.length === 0 ? '' : ` Pass ${choices.join(', or ')}.`;
}

/** Options as they are typed on a command line. */
export function flagsOf(options: ReadOptions): string {
  return Object.entries(options)
    .flatMap(([key, value]) => [value].flat().map((each) => `--${flagOf(key as keyof ReadOptions)} ${typed(each)}`))
    .join(' ');
}

/** Double quotes suit every shell, unless the text holds something that a shell expands inside them. */
function typed(value: unknown): string {
  const text = String(value);
  if (/^[\w/.-]+$/.test(text)) return text;
  return /["$`\\]|!(?!=)/.test(text) ? `'${text.replaceAll("'", "'\\''")}'` : `"${text}"`;
}

/** What to try when a table makes no sense as it was found. */
export const OTHER_READINGS: readonly Candidate[] = [
  ...[1, 2, 3, 4, 5, 0].map((headerRow) => ({ headerRow })),
  ...['semicolon', 'tab', 'comma', 'space'].map((delimiter) => ({ delimiter })),
].map((options) => ({ options, guess: true }));
