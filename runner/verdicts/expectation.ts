/** Deciding a conclusion from the interval of its effect, and the smallest effect that matters. */

import type { Expectation } from '../results/study-results.ts';

type End = number | null | undefined;

/** True or false only where the whole interval says so. Null where it does not settle the matter, or is missing. */
export function meets(expect: Expectation, matters: number, low: End, high: End): boolean | null {
  const [from, to] = [low ?? -Infinity, high ?? Infinity];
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

export function expectationInWords(expect: Expectation, matters: number): string {
  const [holds, fails] = {
    above: [`above ${matters}`, `below ${-matters}`],
    below: [`below ${-matters}`, `above ${matters}`],
    'not-above': [`at or below ${matters}`, 'above that'],
    'not-below': [`at or above ${-matters}`, 'below that'],
    within: [`from ${-matters} to ${matters}`, 'outside that range'],
  }[expect];
  return `true where the whole interval lies ${holds}, and false where it all lies ${fails}`;
}
