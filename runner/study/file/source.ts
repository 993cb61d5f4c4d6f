import { type Document, isAlias, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, visit } from 'yaml';
import { InputError } from '../../../datasets/input-error.ts';

/** Keys and list positions, from the top of a study file down to a value. */
export type Path = readonly PropertyKey[];

const MOST_ALIASES = 1000;
const MOST_DEPTH = 40;

/** A study file as text and as plain data, with the means to point at a place in it. */
export class Source {
  readonly file: string;
  readonly text: string;
  readonly data: unknown;
  private readonly document: Document;
  private readonly lines: LineCounter = new LineCounter();

  /** `data` replaces what the text says, where that is a template. */
  constructor(file: string, text: string, data?: unknown) {
    this.file = file;
    this.text = text;
    this.document = parseDocument(text, { lineCounter: this.lines, prettyErrors: false, merge: true });
    const [problem] = [...this.document.errors, ...this.document.warnings];
    if (problem) throw this.errorAt(problem.pos[0], `${problem.message}. ${CURES[problem.code] ?? GENERAL_CURE}`);
    visit(this.document, {
      Alias: (_, alias, ancestors) => {
        const target = alias.resolve(this.document);
        if (target && !ancestors.includes(target)) return;
        const cause = target ? 'refers to something that contains it' : 'has no anchor before it';
        throw this.errorAt(alias.range?.[0] ?? 0, `The alias *${alias.source} ${cause}. Write the value out.`);
      },
      Collection: (_, node, ancestors) => {
        if (ancestors.length > MOST_DEPTH) throw this.errorAt(node.range?.[0] ?? 0, 'This is nested too deeply.');
      },
    });
    try {
      this.data = data ?? this.document.toJS({ maxAliasCount: MOST_ALIASES });
    } catch (error) {
      throw this.errorAt(0, `${(error as Error).message}. Check the aliases and merge keys.`);
    }
  }

  /** `onKey` points at the last key of the path, not at its value. */
  error(path: Path, message: string, onKey: boolean = false): InputError {
    let node: unknown = this.document.contents;
    let offset = 0;
    for (const [depth, key] of path.entries()) {
      if (isAlias(node)) node = node.resolve(this.document);
      const pair = isMap(node) && node.items.find((item) => isScalar(item.key) && String(item.key.value) === key);
      if (pair) node = pair.value;
      else if (isSeq(node) && typeof key === 'number') node = node.items[key];
      else break;
      const place = pair && (!isScalar(node) || (onKey && depth === path.length - 1)) ? pair.key : node;
      if (isNode(place)) offset = place.range?.[0] ?? offset;
    }
    return this.errorAt(offset, message);
  }

  /** Runs work, and gives its place in the file to any bad input that has none yet. */
  at<T>(path: Path, work: () => T): T {
    const locate = (error: unknown): never => {
      throw error instanceof InputError && !error.message.startsWith(`${this.file}:`)
        ? this.error(path, error.message)
        : error;
    };
    try {
      const result = work();
      return result instanceof Promise ? (result.catch(locate) as T) : result;
    } catch (error) {
      return locate(error);
    }
  }

  private errorAt(offset: number, message: string): InputError {
    const { line, col } = this.lines.linePos(offset);
    return new InputError(`${this.file}:${Math.max(line, 1)}:${col}  ${message}`);
  }
}

const GENERAL_CURE = 'Check the indentation, and put text that contains : , [ ] { } or # in quotes.';
const CURES: Readonly<Record<string, string>> = {
  DUPLICATE_KEY: 'Remove or rename one of them.',
  TAB_AS_INDENT: 'Indent with spaces.',
  TAG_RESOLVE_FAILED: 'A study file holds plain data: remove the tag.',
  MULTIPLE_DOCS: 'Keep one study in a file.',
};
