// V8 stores an array of numbers in one of four ways: whole or fractional, with or without holes. `[]`, `map` and
// `new Array` give different ones, and a function is compiled afresh for each that it meets, on every thread. Hot code
// makes its arrays here, so that all are stored alike. A Float64Array would be too, but costs far more to allocate.

/** An empty array, stored as fractions without holes. */
export function emptyVector(): number[] {
  const values = [0.5];
  values.pop();
  return values;
}

/** The value at each index from 0 up to `length`. */
export function vector(length: number, at: (index: number) => number): number[] {
  const values = emptyVector();
  for (let index = 0; index < length; index++) values.push(at(index));
  return values;
}

export const zeros = (length: number): number[] => vector(length, () => 0);
