import { parameter } from '../parameters.ts';
import { modelling } from '../support/modelling.ts';
import { NO_SEASON } from '../support/seasonality.ts';
import { defineTechnique, type Reason, type Settings } from '../technique.ts';
import { fitForm } from './fit.ts';
import { ERRORS, type Fit, type Form, SEASONS, TRENDS, unknowns } from './model.ts';
import { Outlook } from './outlook.ts';

/** A longer cycle has too many indices to estimate, so R's forecast::ets does not try it unasked, and nor do we. */
const LONGEST_CYCLE = 24;
const NOT_POSITIVE: Reason = 'a multiplicative model needs demand, and forecasts, above zero in every period';

const parameters = {
  error: parameter.choice('Whether errors add to the forecast or scale with it.', ['auto', ...ERRORS]),
  trend: parameter.choice('The kind of trend.', ['auto', ...TRENDS]),
  seasonality: parameter.choice('Whether a season adds to the trend or scales it.', ['auto', ...SEASONS]),
};
type Asked = Settings<typeof parameters>;

const options = <W extends string>(asked: W | 'auto', all: readonly W[]): readonly W[] =>
  asked === 'auto' ? all : [asked];

/** The forms to try, simplest first. Additive errors under a multiplicative season are unstable: only if asked for. */
function formsOf(asked: Asked, season: number): Form[] {
  const seasons = options(asked.seasonality, season > 1 && season <= LONGEST_CYCLE ? SEASONS : ['none']);
  const insists = asked.error === 'additive' && asked.seasonality === 'multiplicative';
  return seasons
    .flatMap((seasonality) =>
      options(asked.trend, TRENDS).flatMap((trend) =>
        options(asked.error, ERRORS).map((error) => ({ error, trend, seasonality })),
      ),
    )
    .filter(({ error, seasonality }) => insists || error !== 'additive' || seasonality !== 'multiplicative');
}

/** Enough for AICc to be defined, and two cycles for a season. */
const periodsNeeded = (form: Form, season: number): number =>
  Math.max(unknowns(form, season) + 3, form.seasonality === 'none' ? 0 : 2 * season);

function bestFit(history: readonly number[], forms: readonly Form[], season: number): Fit | undefined {
  const positive = history.every((demand) => demand > 0);
  let best: Fit | undefined;
  for (const form of forms) {
    if (history.length < periodsNeeded(form, season)) continue;
    if (!positive && (form.error === 'multiplicative' || form.seasonality === 'multiplicative')) continue;
    const fit = fitForm(history, form, season);
    if (fit && fit.aicc < (best?.aicc ?? Infinity)) best = fit;
    if (best?.sigma === 0) break;
  }
  return best;
}

export const ets = defineTechnique({
  name: 'ets',
  summary:
    'Automatic exponential smoothing, over the 15 models of R’s forecast::ets. Each is fitted by maximum likelihood ' +
    'at each origin, and the least AICc wins. Its distributions are normal.',
  equation: 'F(t+m) = (l + (φ + … + φᵐ) · b), plus or times the seasonal index',
  parameters,
  minimumHistory: (asked, season) => periodsNeeded(formsOf(asked, season)[0], season),
  needsEveryPeriod: ({ seasonality }) => seasonality !== 'none',
  start(asked, { season }) {
    const forms = formsOf(asked, season);
    if (season < 2 && forms[0].seasonality !== 'none') return NO_SEASON;
    return modelling((history) => {
      const fit = bestFit(history, forms, season);
      if (!fit)
        return history.length < periodsNeeded(forms[0], season) ? 'too few periods to fit a model' : NOT_POSITIVE;
      const outlook = new Outlook(fit);
      const { alpha, beta, gamma, phi, level, slope } = fit.model;
      return {
        mean: (step) => outlook.mean(step - 1),
        distribution: (step) => outlook.total(step - 1, step - 1),
        leadTimeDistribution: (periods) => outlook.total(0, periods - 1),
        estimates: { alpha, beta, gamma, phi, level, slope, aicc: fit.aicc },
      };
    });
  },
});
