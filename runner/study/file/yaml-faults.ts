/** The true causes of faults that YAML, or the schema, would blame on something else. */

import { isMap, isScalar, isSeq, type Node, type YAMLError, type YAMLMap, type YAMLSeq } from 'yaml';

export interface Fault {
  readonly offset: number;
  readonly message: string;
}

const SPACES = '\\u00a0\\u1680\\u2000-\\u200d\\u202f\\u205f\\u2060\\u3000\\ufeff';
/** YAML does not end a line at these. */
const ODD_LINE_END = /[\v\f\u0085\u2028\u2029]/;
/** What a word processor, a PDF or a web page puts in place of a plain character. */
const LOOKALIKES: readonly (readonly [RegExp, string, string])[] = [
  [/[\u00a0\u202f]/, 'a no-break space', 'a plain space'],
  [new RegExp(`[${SPACES}]`), 'an invisible character', 'a plain space, or remove it'],
  [ODD_LINE_END, 'a line end that YAML does not know', 'a plain one'],
  [/[“”„‘’]/, 'a curly quotation mark', `" or '`],
  [/[−–—‑]/, 'a dash', '-'],
  [/[：，]/, 'a full-width mark', ': or ,'],
];
/** In the indentation, for the dash of a list, or at the colon of a key. */
const IN_STRUCTURE = new RegExp(`^( *(?:- *)*|[^#"'\\n]*?[\\w"']:|[ -]*[\\w-]+)(?:[${SPACES}：]|[−–—](?= ))`, 'm');

export function lookalikeIn(text: string): string | undefined {
  for (const [pattern, name, plain] of LOOKALIKES) {
    const code = pattern.exec(text)?.[0].charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
    if (code) return `There is ${name} (U+${code}) here. Replace it with ${plain}.`;
  }
  return undefined;
}

const CURES: Readonly<Record<string, string>> = {
  DUPLICATE_KEY: 'Remove or rename one of them.',
  TAB_AS_INDENT: 'Indent with spaces.',
  TAG_RESOLVE_FAILED: 'A study file holds plain data: remove the tag.',
  MULTIPLE_DOCS: 'Keep one study in a file.',
  BAD_DQ_ESCAPE: 'In double quotes, \\ begins an escape. Use single quotes, or in a path forward slashes.',
};

function cureOf({ code, message }: YAMLError, line: string): string {
  if (CURES[code]) return CURES[code];
  if (/^Missing closing .quote/.test(message)) return 'Close the quotes that are opened here or above.';
  if (/(?:[:-] |[[{])\s*(?:"[^"]*"|'[^']*')\s*[^\s,:#\]}']/.test(line)) {
    return `The quotes end before the text does. Put all of it in single quotes, and write each ' inside as ''.`;
  }
  if (/^Flow (map|sequence)/.test(message)) return 'Close the [ or { that is opened here or above.';
  return 'Check the indentation, write a space after each key and its colon, and quote text that holds : , [ ] { } or #.';
}

/** For text that is not YAML. */
export function syntaxFault(problem: YAMLError, text: string): Fault {
  const [offset] = problem.pos;
  const start = text.lastIndexOf('\n', offset - 1) + 1;
  const conflict = /^<{7} /m.exec(text);
  if (conflict) return { offset: conflict.index, message: 'A merge has left a conflict here. Keep one of its sides.' };
  // YAML may notice a line before the fault, or a line after it.
  const from = start > 1 ? text.lastIndexOf('\n', start - 2) + 1 : 0;
  const near = CURES[problem.code] ? '' : text.slice(from).split('\n', 3).join('\n');
  const end = ODD_LINE_END.exec(near);
  if (end) return { offset: from + end.index, message: lookalikeIn(end[0]) as string };
  const odd = IN_STRUCTURE.exec(near);
  if (odd) return { offset: from + odd.index + odd[1].length, message: lookalikeIn(odd[0].slice(-1)) as string };
  return {
    offset,
    message: `${problem.message.replace(/;.*/, '')}. ${cureOf(problem, text.slice(start).split('\n', 1)[0])}`,
  };
}

function depthOf(text: string): number {
  return text.split('(').length - text.split(')').length;
}

/**
 * Inside [ ] or { }, a comma ends plain text. What follows it then stands as an entry, or as a key with no value.
 * `offset` is where a fault has shown, and the cut must be in the text at that place.
 */
export function cutAtComma(collection: YAMLMap | YAMLSeq, text: string, offset: number): Fault | undefined {
  if (!collection.flow) return undefined;
  const entries = isMap(collection)
    ? collection.items.map(({ key, value }) => ({ node: (value ?? key) as Node, isBare: value === null }))
    : collection.items.map((node) => ({ node: node as Node, isBare: false }));
  for (let first = 0, last = 0; first < entries.length; first = ++last) {
    const { node } = entries[first];
    if (!isScalar(node) || node.type !== 'PLAIN' || !node.range) continue;
    const [start] = node.range;
    const whole = (): string => text.slice(start, entries[last].node.range?.[1]);
    while (entries[last + 1] && (isSeq(collection) ? depthOf(whole()) > 0 : entries[last + 1].isBare)) last++;
    if (last === first || depthOf(whole()) > 0 || offset < start || offset > start + whole().length) continue;
    const cure = `Inside [ ] or { }, put text with commas in quotes: '${whole().replaceAll("'", "''")}'`;
    const orList = /^[\w-]+(, *[\w-]+)+$/.test(whole()) ? `. If it is a list, write [${whole()}].` : '';
    return { offset: start, message: `"${node.source}" was cut at a comma. ${cure}${orList}` };
  }
  return undefined;
}
