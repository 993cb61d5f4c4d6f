import type { Parameter } from '../../techniques/parameters.ts';
import { formatSpec } from '../../techniques/spec.ts';

/** What becomes of a parameter that a spec leaves out. */
export function defaultInWords(parameter: Parameter<unknown>): string {
  if (parameter.default !== undefined) return `default ${formatSpec(parameter.default)}`;
  return parameter.optional ? 'optional' : 'required';
}
