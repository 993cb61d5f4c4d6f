import { parameter } from '../parameters.ts';
import { average } from '../support/series.ts';
import { emptyVector } from '../support/vector.ts';
import { defineTechnique, type Forecaster } from '../technique.ts';

/** The characteristic lives to choose among, in periods. */
const LIVES = [2, 3, 4, 6, 9, 12, 18, 24, 36];

/** One guess at the life, and how well it has forecast. */
class Life {
  readonly life: number;
  private readonly shape: number;
  /** The share of parts that last beyond each age. */
  private readonly survival = emptyVector();
  squares = 0;

  constructor(life: number, shape: number) {
    this.life = life;
    this.shape = shape;
  }

  /** The parts that wear out in the period after these issues. Before them, `earlier` were issued each period. */
  wornOut(issues: readonly number[], earlier: number): number {
    const { survival } = this;
    while (survival.length <= issues.length) survival.push(Math.exp(-((survival.length / this.life) ** this.shape)));
    let total = earlier * survival[issues.length];
    for (let age = 1; age <= issues.length; age++) {
      total += issues[issues.length - age] * (survival[age - 1] - survival[age]);
    }
    return total;
  }
}

class Renewal implements Forecaster {
  private readonly history = emptyVector();
  private readonly lives: readonly Life[];

  constructor(lives: readonly Life[]) {
    this.lives = lives;
  }

  observe(demand: number): void {
    const { history } = this;
    if (history.length > 0) {
      const earlier = average(history);
      for (const life of this.lives) life.squares += (demand - life.wornOut(history, earlier)) ** 2;
    }
    history.push(demand);
  }

  forecast(horizon: Float64Array): Float64Array {
    const life = this.best();
    const issues = this.history.slice();
    const earlier = average(issues);
    for (let step = 0; step < horizon.length; step++) {
      horizon[step] = life.wornOut(issues, earlier);
      issues.push(horizon[step]);
    }
    return horizon;
  }

  estimates(): Readonly<Record<string, number>> {
    return { life: this.best().life };
  }

  private best(): Life {
    return this.lives.reduce((best, life) => (life.squares < best.squares ? life : best));
  }
}

export const serviceLife = defineTechnique({
  name: 'service-life',
  summary:
    'Each part issued is fitted, and is demanded again when its service life ends. Lives are Weibull. ' +
    'To scale the forecast by planned activity, write per-driver(of=service-life).',
  equation: 'F(t+1) = Σ X(t+1-a) · (R(a-1) - R(a)), where R(a) = exp(-(a / life)^shape) of parts outlast age a',
  reconstruction:
    'Markland names the family and gives no formula. Demand files hold no ages of fitted parts, so we infer them ' +
    'from past issues, and take issues before the history to have run at its mean.',
  parameters: {
    life: parameter.optional(
      parameter.number(
        `The periods within which 63% wear out. If absent, whichever of ${LIVES.join(', ')} has had the least squared one-step error.`,
        { min: 0.1 },
      ),
    ),
    shape: parameter.number('1 for failures at random; more for wear.', { min: 0.1, default: 2 }),
  },
  start: ({ life, shape }) => new Renewal((life === undefined ? LIVES : [life]).map((each) => new Life(each, shape))),
});
