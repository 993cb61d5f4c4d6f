import { type Document, isAlias, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, visit } from 'yaml';
import { InputError } from '../../../datasets/input-error.ts';
import { cutAtComma, lookalikeIn, syntaxFault } from './yaml-faults.ts';

/** Keys and list positions, from the top of a study file down to a value. */
export type Path = readonly PropertyKey[];

const MOST_ALIASES = 1000;
const MOST_DEPTH = 40;
const LONGEST_QUOTATION = 200;
const LONGEST_MESSAGE = 800;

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
    // The parser does not know the line ends of old Macintosh editors.
    this.text = text.replace(/\r(?!\n)/g, '\n');
    this.document = parseDocument(this.text, { lineCounter: this.lines, prettyErrors: false, merge: true });
    const [problem] = [...this.document.errors, ...this.document.warnings];
    const fault = problem && syntaxFault(problem, this.text);
    if (fault) throw this.errorAt(fault.offset, fault.message);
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
    const { offset, node, parent } = this.locate(path, onKey);
    const cut = (isMap(parent) || isSeq(parent)) && cutAtComma(parent, this.text, offset);
    if (cut) return this.errorAt(cut.offset, cut.message);
    const lookalike = lookalikeIn(message) ?? (isScalar(node) && lookalikeIn(String(node.value)));
    return this.errorAt(offset, lookalike ? `${message} ${lookalike}` : message);
  }

  /** `study.yaml:14:6`. */
  placeOf(path: Path): string {
    return this.placeAt(this.locate(path, false).offset);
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

  /** As far down the path as the file goes. */
  private locate(path: Path, onKey: boolean): { offset: number; node: unknown; parent: unknown } {
    let [node, parent]: unknown[] = [this.document.contents];
    let offset = 0;
    for (const [depth, key] of path.entries()) {
      if (isAlias(node)) node = node.resolve(this.document);
      const pair = isMap(node) && node.items.find((item) => isScalar(item.key) && String(item.key.value) === key);
      if (pair) [parent, node] = [node, pair.value];
      else if (isSeq(node) && typeof key === 'number') [parent, node] = [node, node.items[key]];
      else break;
      const place = pair && (!isScalar(node) || (onKey && depth === path.length - 1)) ? pair.key : node;
      if (isNode(place)) offset = place.range?.[0] ?? offset;
    }
    return { offset, node: onKey ? undefined : node, parent };
  }

  private placeAt(offset: number): string {
    const { line, col } = this.lines.linePos(offset);
    return `${this.file}:${Math.max(line, 1)}:${col}`;
  }

  private errorAt(offset: number, message: string): InputError {
    return new InputError(`${this.placeAt(offset)}  ${shortened(message)}`);
  }
}

/** A message may quote the file, which may be anything. */
function shortened(message: string): string {
  const cut = message.replace(/"([^"]*)"/g, (whole, text) =>
    text.length > LONGEST_QUOTATION ? `"${text.slice(0, LONGEST_QUOTATION)}…"` : whole,
  );
  return cut.length > LONGEST_MESSAGE
    ? `${cut.slice(0, LONGEST_MESSAGE / 2)} … ${cut.slice(-LONGEST_MESSAGE / 2)}`
    : cut;
}
