import { InputError } from '../../datasets/input-error.ts';

export function checkCount(name: string, value: number | undefined): void {
  if (value === undefined || (Number.isSafeInteger(value) && value >= 1)) return;
  throw new InputError(`The ${name} cannot be ${value}. Give a whole number of 1 or more.`);
}
