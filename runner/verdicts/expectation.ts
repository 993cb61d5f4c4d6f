/** Deciding a conclusion from the interval of its effect, and the smallest effect that matters. */

import type { Effect, Expectation } from '../results/study-results.ts';

type Margin = Pick<Effect, 'matters' | 'about'>;
type End = number | null | undefined;

/** True or false only where the whole interval says so. Null where it does not settle the matter, or is missing. */
export function meets(expect: Expectation, { matters = 0, about = 0 }: Margin, low: End, high: End): boolean | null {
  const [from, to] = [(low ?? -Infinity) - about, (high ?? Infinity) - about];
  const [above, below] = [from > matters, to < -matters];
  const [notAbove, notBelow] = [to <= matters, from >= -matters];
  const [holds, fails] = {
    above: [above, below],
    below: [below, above],
    'not-above': [notAbove, above],
    'not-below': [notBelow, below],
    within: [notAbove && notBelow, above || below],
  }[expect];
  return holds || fails ? holds : null;
}

export function expectationInWords(expect: Expectation, { matters = 0, about = 0 }: Margin): string {
  const [least, most] = [about - matters, about + matters];
  const [holds, fails] = {
    above: [`above ${most}`, `below ${least}`],
    below: [`below ${least}`, `above ${most}`],
    'not-above': [`at or below ${most}`, 'above that'],
    'not-below': [`at or above ${least}`, 'below that'],
    within: [`from ${least} to ${most}`, 'outside that range'],
  }[expect];
  return `true where the whole interval lies ${holds}, and false where it all lies ${fails}`;
}
