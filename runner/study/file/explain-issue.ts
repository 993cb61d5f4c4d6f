import type { z } from 'zod';
import type { InputError } from '../../../datasets/input-error.ts';
import { suggest } from '../../../datasets/suggest.ts';
import type { Path, Source } from './source.ts';

type Issue = z.core.$ZodIssue;

const KINDS: Readonly<Record<string, string>> = {
  string: 'text',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  object: 'a map of keys and values',
  record: 'a map of keys and values',
  null: 'empty',
};

/** Parses a part of a study file, or throws its first fault with a place, a cause and a cure. */
export function parseOrExplain<T>(schema: z.ZodType<T>, data: unknown, source: Source, base: Path = []): T {
  const result = schema.safeParse(data);
  if (result.success) return result.data;
  // Faults are rare, so the keys that an object allows are gathered only now.
  const { error } = schema.safeParse(data, {
    reportInput: true,
    error: (issue) =>
      issue.code === 'unrecognized_keys'
        ? suggest(issue.keys[0], Object.keys((issue.inst as unknown as z.ZodObject).shape))
        : undefined,
  });
  throw explain(mostTelling(error?.issues ?? []), base, source);
}

/** A misspelt key also leaves a required one missing, and it is the misspelling that helps. */
function mostTelling(issues: readonly Issue[]): Issue {
  return issues.find((issue) => issue.code === 'unrecognized_keys') ?? issues[0];
}

function explain(issue: Issue, base: Path, source: Source): InputError {
  const path = [...base, ...issue.path];
  const name = path.findLast((key) => typeof key === 'string');
  const entry = typeof path.at(-1) === 'number' ? `An entry of "${name}"` : `"${name}"`;
  const subject = name === undefined ? 'A study file' : entry;
  const fail = (message: string): InputError => source.error(path, message);
  if (issue.input === undefined && issue.code !== 'custom') return fail(`${subject} is missing here. Add it.`);
  switch (issue.code) {
    case 'unrecognized_keys': {
      const [key] = issue.keys;
      const cure = /^[\w-]+:\S/.test(key) ? 'Write a space after the colon.' : issue.message;
      return source.error([...path, key], `Unknown key "${key}". ${cure}`, true);
    }
    case 'invalid_key':
      return source.error(path, `The name ${subject} ${lowerFirst(issue.issues[0].message)}.`, true);
    case 'invalid_value': {
      if (typeof issue.values[0] === 'number' && typeof issue.input === 'string') {
        return fail(wrongKind(subject, ['number'], issue.input));
      }
      const given = typeof issue.input === 'object' ? JSON.stringify(issue.input) : String(issue.input);
      return fail(`${subject} cannot be "${given}". ${suggest(given, issue.values.map(String))}`);
    }
    case 'invalid_type':
      return fail(wrongKind(subject, [issue.expected], issue.input));
    case 'invalid_union': {
      const fitting = issue.errors.find((issues) => kindsExpected(issues[0]).length === 0);
      if (fitting) return explain(mostTelling(fitting), path, source);
      return fail(wrongKind(subject, kindsExpected({ ...issue, path: [] }), issue.input));
    }
    case 'too_small':
      return fail(`${subject} ${issue.origin === 'number' ? `must be at least ${issue.minimum}` : 'cannot be empty'}.`);
    case 'too_big':
      return fail(`${subject} is over the limit of ${issue.maximum}.`);
    default:
      return fail(`${subject} ${issue.message}.`);
  }
}

/** The kinds of value that would have done, where the only fault is that the value is of another kind. */
function kindsExpected(issue: Issue): string[] {
  if (issue.path.length > 0) return [];
  if (issue.code === 'invalid_type') return [issue.expected];
  if (issue.code === 'invalid_value' && typeof issue.input === 'object') return ['string'];
  if (issue.code !== 'invalid_union') return [];
  const kinds = issue.errors.map((issues) => kindsExpected(issues[0]));
  return kinds.every((each) => each.length > 0) ? kinds.flat() : [];
}

function wrongKind(subject: string, expected: readonly string[], input: unknown): string {
  const wanted = [...new Set(expected.map((kind) => KINDS[kind] ?? kind))].join(', or ');
  let found = JSON.stringify(input);
  if (typeof input === 'object') found = input === null ? 'empty' : KINDS[Array.isArray(input) ? 'array' : 'object'];
  return `${subject} must be ${wanted}, not ${found}. ${cureFor(expected, input)}`.trim();
}

function cureFor(expected: readonly string[], input: unknown): string {
  const wants = (kind: string): boolean => expected.includes(kind);
  if (typeof input === 'number' && wants('string') && !wants('int')) return 'Put it in quotes, which keep its digits.';
  if (typeof input === 'boolean' && wants('string')) return 'Put it in quotes.';
  if (input === null) return wants('string') ? 'If it begins with #, put it in quotes.' : 'Indent what belongs to it.';
  if (typeof input === 'object') return wants('string') ? 'If it is text, put it in quotes.' : '';
  const text = String(input).trim();
  if (wants('boolean') && /^(true|false)$/i.test(text)) return `Write ${text.toLowerCase()}, without quotes.`;
  if (wants('boolean') && /^(yes|no|on|off)$/i.test(text)) return `Write ${/^(yes|on)$/i.test(text)}.`;
  if ((wants('number') || wants('int')) && typeof input === 'string' && /^-?\d[\d.,_ ]*$/.test(text)) {
    return `Write it without ${Number.isNaN(Number(text)) ? 'separators, and with a point before any decimals' : 'quotes'}.`;
  }
  if (wants('array')) return `Write [${text.slice(0, 80)}].`;
  return /^[\w-]+:\S/.test(text) ? 'Write a space after the colon.' : '';
}

function lowerFirst(message: string): string {
  return message[0].toLowerCase() + message.slice(1);
}
