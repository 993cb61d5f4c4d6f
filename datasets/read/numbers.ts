import type { Reading } from './reading.ts';
import type { Cell } from './table.ts';
import { fault, quote } from './wording.ts';

export type DecimalMark = 'point' | 'comma';

/** A mark, with what speaks for it. */
export interface Hint {
  readonly mark: DecimalMark;
  readonly evidence: string;
}

interface Sighting {
  readonly text: string;
  readonly place: string;
}

const CURRENCY =
  /^(?:[A-Z]{0,2}\p{Sc}|EUR|USD|GBP|CHF|[SND][EOK]K|kr\.?)\s*|\s*(?:\p{Sc}|EUR|USD|GBP|CHF|[SND][EOK]K|kr\.?|zł)$/u;
const PIECES = 'pcs?|pce|pieces?|ea|each|units?|stk?|stück|szt|nos|un|ud|pz';
const MEASURES =
  'kgs?|lbs?|oz|mg|ml|ltr?s?|lit(?:re|er)s?|gal|qt|mm|cm|km|mtrs?|met(?:re|er)s?|ft|yd|m[23²³]|' +
  'sets?|kits?|pairs?|pr|paa|box(?:es)?|bx|packs?|pkg?|pac|rolls?|rol|cases?|cs|ctn|cartons?|cans?|bags?|drums?|doz|dz|pal|pallets?';
/** One letter is a unit only after a space: `5M` may be five million. */
const UNIT = new RegExp(`(?<=[\\d)-])(?:\\s*(${PIECES})|\\s*(${MEASURES})|\\s+([glmt]))\\.?$`, 'i');
const WIDE_DIGIT = /[\uff10-\uff19]/;
const LONGEST_NUMBER = 400;
const MINUS = /^[-\u2212\u2013]\s*|\s*-$|^\((.*)\)$/;
/** Groups of three, or the Indian 12,34,567, then decimals and an exponent. */
const WITH_POINT = /^(?=\.?\d)(?:\d*|[1-9]\d{0,2}(?:[,\s'’]\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.\d*)?(?:e[-+]?\d+)?$/i;
const POWERS_OF_TEN = Array.from({ length: 16 }, (_, power) => Number(`1e${power}`));
const MARK_CODES: Readonly<Record<DecimalMark, number>> = { point: 46, comma: 44 };
const ZERO = 48;

/** The value of text under one convention, or NaN. */
export function parseNumber(text: string, mark: DecimalMark): number {
  if (text.length > LONGEST_NUMBER) return Number.NaN;
  const bare = (WIDE_DIGIT.test(text) ? text.normalize('NFKC') : text).replace(CURRENCY, '').replace(UNIT, '');
  const unsigned = bare.replace(MINUS, '$1');
  const digits = (unsigned === bare ? bare.replace(/^\+/, '') : unsigned).replace(CURRENCY, '');
  const standard = mark === 'point' ? digits : digits.replace(/[.,]/g, (found) => (found === '.' ? ',' : '.'));
  const value = WITH_POINT.test(standard) ? Number(standard.replace(/[,\s'’]/g, '')) : Number.NaN;
  if (!Number.isFinite(value)) return Number.NaN;
  return unsigned === bare ? value : 0 - value;
}

/** The unit of measure after a number, in one spelling. */
export function unitOf(text: string): string | undefined {
  const [found, pieces, measure, letter] = UNIT.exec(text) ?? [];
  return found && (pieces ? 'EA' : (measure ?? letter).toUpperCase().replace(/(?<=..)S$|(?<=X)ES$/, ''));
}

export function isNumeric(cell: Cell): boolean {
  if (typeof cell === 'number') return true;
  if (!/[\d\uff10-\uff19]/.test(cell)) return false;
  return (
    /^\d+(?:\.\d+)?$/.test(cell) ||
    !(Number.isNaN(parseNumber(cell, 'point')) && Number.isNaN(parseNumber(cell, 'comma')))
  );
}

/**
 * Reads a file's numbers while it learns their convention. `1.234` fits both, so it is read under the likelier one,
 * and the file is read again if a later number proves the other.
 */
export class NumberReader {
  mark: DecimalMark;
  /** True once a number has been read under a mark that later proved wrong. */
  misread = false;
  /** True once a number has come with a unit other than pieces. */
  hasUnits = false;
  private readonly delimiter: string | undefined;
  private readonly given: boolean;
  private proof: Sighting | undefined;
  /** The first number that fits both conventions, by the mark that would be its decimal mark. */
  private readonly doubts: Partial<Record<DecimalMark, Sighting>> = {};
  /** The character code of the decimal mark once it is certain. */
  private certainCode = 0;

  constructor(delimiter: string | undefined, given: DecimalMark | undefined, likely?: DecimalMark) {
    this.delimiter = delimiter;
    this.given = given !== undefined;
    this.mark = given ?? likely ?? (delimiter === ';' ? 'comma' : 'point');
    if (given) this.certainCode = MARK_CODES[given];
  }

  /** The value of plain digits around a certain decimal mark, without a regular expression; otherwise NaN. */
  readPlain(text: string): number {
    if (text.length > 15 || text === '') return Number.NaN;
    let digits = 0;
    let decimals = 0;
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code >= ZERO && code <= ZERO + 9) digits = digits * 10 + (code - ZERO);
      else if (code === this.certainCode && decimals === 0 && at < text.length - 1) decimals = text.length - 1 - at;
      else return Number.NaN;
    }
    // Both numbers are exact, so the quotient is the double nearest the decimal.
    return digits / POWERS_OF_TEN[decimals];
  }

  /** NaN for text that is not a number. */
  read(text: string, place: () => string): number {
    const values = { point: parseNumber(text, 'point'), comma: parseNumber(text, 'comma') };
    const fitting = (['point', 'comma'] as const).filter((mark) => !Number.isNaN(values[mark]));
    if (text.charCodeAt(text.length - 1) > 57) this.hasUnits ||= (unitOf(text) ?? 'EA') !== 'EA';
    if (fitting.length === 1) this.prove(fitting[0], text, place);
    else if (fitting.length === 2 && values.point !== values.comma) {
      this.doubts[text.includes('.') ? 'point' : 'comma'] ??= { text, place: place() };
    }
    return values[this.mark];
  }

  /** True where some number fits both conventions, and none has settled it. */
  get inDoubt(): boolean {
    return !this.proof && !this.given && Object.keys(this.doubts).length > 0;
  }

  /** Records the convention, or refuses to guess. `smallWholeNumbers` tells whether the other quantities suit grouping. */
  conclude(reading: Reading, smallWholeNumbers: boolean, hint?: Hint): void {
    const { mark, proof, doubts } = this;
    const doubt = doubts.point ?? doubts.comma;
    if (
      doubt &&
      this.inDoubt &&
      this.delimiter !== ',' &&
      (doubts[mark] || !smallWholeNumbers || (hint && hint.mark !== mark))
    ) {
      const { text, place } = doubts[mark] ?? doubt;
      const [point, comma] = [parseNumber(text, 'point'), parseNumber(text, 'comma')];
      throw fault(
        place,
        `${quote(text)} is ambiguous: its mark could group thousands or start decimals, and no other number settles it.`,
        {
          options: { decimalMark: 'point' },
          when: `to read ${point}`,
          evidence: hint?.mark === 'point' ? hint.evidence : undefined,
        },
        {
          options: { decimalMark: 'comma' },
          when: `to read ${comma}`,
          evidence: hint?.mark === 'comma' ? hint.evidence : undefined,
        },
      );
    }
    const example = doubt ?? (mark === 'comma' ? proof : undefined);
    const so = example ? `, so ${quote(example.text)} is ${parseNumber(example.text, mark)}` : '';
    if (example || this.given) reading.decide('decimalMark', mark, `The decimal mark is a ${mark}${so}.`);
  }

  private prove(mark: DecimalMark, text: string, place: () => string): void {
    if (mark !== this.mark) {
      if (this.given || this.proof) {
        const other = this.given
          ? '--decimal-mark says'
          : `${quote(this.proof?.text ?? '')} at ${this.proof?.place} has`;
        throw fault(
          place(),
          `${quote(text)} needs a decimal ${mark}, but ${other} a decimal ${this.mark}. Write all numbers one way.`,
        );
      }
      this.misread = Object.keys(this.doubts).length > 0;
      this.mark = mark;
    }
    this.proof ??= { text, place: place() };
    this.certainCode = MARK_CODES[mark];
  }
}
