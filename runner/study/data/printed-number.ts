/** A number as a paper prints it. */
export interface PrintedNumber {
  readonly value: number;
  /** The worth of its last digit. */
  readonly unit: number;
  /** Printed with ±, so that only its size is known. */
  readonly unsigned: boolean;
  /** Written in [brackets]: worked out from the text, not legible in the copy. */
  readonly inferred: boolean;
}

const NUMBER = /^([-+−±]?)\s*\$?((?:\d{1,3}(?:,\d{3})+|\d*)(?:\.(\d*))?)(?:e([-+]?\d+))?\s*%?$/i;

/** A lone dash is the printer's zero. Undefined for anything that is not a number. */
export function parsePrinted(text: string): PrintedNumber | undefined {
  const inferred = /^\[.*\]$/.test(text.trim());
  const bare = inferred ? text.trim().slice(1, -1) : text.trim();
  if (bare === '-') return { value: 0, unit: 0, unsigned: false, inferred };
  const [, sign, digits = '', decimals = '', exponent = '0'] = NUMBER.exec(bare) ?? [];
  if (!/\d/.test(digits)) return undefined;
  const size = Number(`${digits.replaceAll(',', '')}e${exponent}`);
  return {
    value: sign === '-' || sign === '−' ? -size : size,
    unit: 10 ** (Number(exponent) - decimals.length),
    unsigned: sign === '±',
    inferred,
  };
}

/** Whether some value from `low` to `high` would be printed like this. An exact half may go either way. */
export function printsWithin(printed: PrintedNumber, low: number, high: number = low): boolean {
  const slack = printed.unit / 2 + 1e-9 * Math.max(printed.unit, Math.abs(printed.value), 1e-3);
  const values = printed.unsigned ? [printed.value, -printed.value] : [printed.value];
  return values.some((value) => value >= low - slack && value <= high + slack);
}

/** The values that would be rounded to this. */
export function acceptedRange({ value, unit }: PrintedNumber): [number, number] {
  return [value - unit / 2, value + unit / 2];
}

/** Whether a value would be printed like this if its further digits were dropped. */
export function printsIfTruncated({ value: printed, unit, unsigned }: PrintedNumber, value: number): boolean {
  const beyond = (Math.abs(value) - Math.abs(printed)) / unit;
  return (unsigned || value * printed >= 0) && beyond >= 0 && beyond < 1 - 1e-9;
}
