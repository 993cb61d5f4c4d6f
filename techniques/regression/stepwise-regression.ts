import { parameter } from '../parameters.ts';
import { driversOf, type Regression, regressing, type Term } from '../support/regression.ts';
import { criticalF } from '../support/significance.ts';
import { emptyVector } from '../support/vector.ts';
import { defineTechnique } from '../technique.ts';

const FORMS = {
  linear: (value: number): number => value,
  square: (value: number): number => value * value,
  root: Math.sqrt,
  log: Math.log1p,
};
const FORM_NAMES = ['linear', 'square', 'root', 'log'] as const;

const time: Term = (period) => period + 1;
/** The forms of time, as far as they have been needed. They are the same for every item. */
const OF_TIME = { linear: emptyVector(), square: emptyVector(), root: emptyVector(), log: emptyVector() };

/** The weakest term that is no longer significant, or else the strongest that would be. */
function nextChange(regression: Regression, level: number): number | undefined {
  const degrees = regression.degrees();
  let leaving: number | undefined;
  let entering: number | undefined;
  let weakest = criticalF(level, degrees);
  let strongest = degrees > 1 ? criticalF(level, degrees - 1) : Infinity;
  for (let term = 0; term < regression.included.length; term++) {
    const included = regression.included[term];
    if (!included && !regression.canEnter(term)) continue;
    const statistic = regression.statistic(term);
    if (included && statistic < weakest) {
      leaving = term;
      weakest = statistic;
    } else if (!included && statistic > strongest * (1 + 1e-9)) {
      // The margin gives a tie to the earlier form, and keeps rounding from taking a term in and out for ever.
      entering = term;
      strongest = statistic;
    }
  }
  return leaving ?? entering;
}

function select(regression: Regression, level: number): undefined {
  for (let changes = 0; changes < 4 * regression.included.length; changes++) {
    const term = nextChange(regression, level);
    if (term === undefined) return;
    regression.toggle(term);
  }
}

export const stepwiseRegression = defineTechnique({
  name: 'stepwise-regression',
  summary:
    'Least squares on drivers, or on time, and their transformations. The term that explains most enters while it is ' +
    'significant, and a term that stops being so is dropped. With no term left, the forecast is the mean.',
  equation: 'F(t+m) = a + Σ b(k)·g(k)(A(t+m)), where g is x, x², √x or log(1 + x)',
  reconstruction: 'The transformations and the order of the search (Efroymson’s) are our choice.',
  parameters: {
    drivers: parameter.optional(parameter.list(parameter.name('The drivers; time if absent.'))),
    level: parameter.fraction('The significance level at which a term enters and stays.', 0.05),
    forms: parameter.list(parameter.choice('The transformations tried on each driver.', FORM_NAMES), FORM_NAMES),
  },
  minimumHistory: () => 4,
  needsEveryPeriod: ({ drivers }) => drivers !== undefined,
  start({ drivers, level, forms }, item) {
    const variables = drivers ? driversOf(item, drivers) : [time];
    if (typeof variables === 'string') return variables;
    const terms: Term[] = [];
    for (const form of forms) {
      const transform = FORMS[form];
      for (const variable of variables) terms.push((period) => transform(variable(period)));
    }
    const columns = drivers ? undefined : forms.map((form) => OF_TIME[form]);
    return regressing(terms, (regression) => select(regression, level), columns);
  },
});
