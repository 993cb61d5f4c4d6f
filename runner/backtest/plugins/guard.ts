/** Wraps a plugin's code so that a fault names its technique and item. Built-in techniques pay nothing for it. */

import type { Forecasts, Metric } from '../../../metrics/metric.ts';
import type { Distribution } from '../../../techniques/distribution.ts';
import type { Forecaster, Reason, Technique } from '../../../techniques/technique.ts';
import { type PluginFile, pluginFault } from './fault.ts';

type Blame = (thrown: unknown) => Error;

function blaming(file: PluginFile, who: string, item?: string): Blame {
  return (thrown: unknown): Error =>
    pluginFault(file, `${who} failed${item === undefined ? '' : ` on item "${item}"`}`, thrown);
}

function wrongResult(method: string, wanted: string, result: unknown): Error {
  if (result instanceof Promise) {
    result.catch(() => {});
    return new Error(`${method} must not be async.`);
  }
  const found = Array.isArray(result) || ArrayBuffer.isView(result) ? `a list of ${(result as []).length}` : result;
  return new Error(`${method} must return ${wanted}, or a reason in words, not ${found}.`);
}

/** One of an object's methods, if it has it. */
function guarded<T extends object, K extends keyof T>(own: T, key: K, blame: Blame): T[K] {
  const member = own[key];
  if (typeof member !== 'function') return member;
  return ((...values: unknown[]): unknown => {
    try {
      return member.apply(own, values);
    } catch (thrown) {
      throw blame(thrown);
    }
  }) as T[K];
}

function guardedDistribution(
  own: Forecaster,
  method: 'distribution' | 'leadTimeDistribution',
  blame: Blame,
): Forecaster['distribution'] {
  const make = guarded(own, method, blame);
  if (!make) return undefined;
  return (periods: number): Distribution | Reason => {
    const made = make(periods);
    if (typeof made === 'string') return made;
    if (typeof made?.quantile !== 'function')
      throw blame(wrongResult(method, 'an object with a quantile function', made));
    return {
      get mean(): number {
        return made.mean;
      },
      quantile: guarded(made, 'quantile', blame),
    };
  };
}

class GuardedForecaster implements Forecaster {
  readonly distribution: Forecaster['distribution'];
  readonly leadTimeDistribution: Forecaster['leadTimeDistribution'];
  readonly estimates: Forecaster['estimates'];
  readonly observeAll: Forecaster['observeAll'];
  readonly observeMissing: Forecaster['observeMissing'];
  readonly describeChoice: Forecaster['describeChoice'];
  private readonly own: Forecaster;
  private readonly blame: Blame;

  constructor(own: Forecaster, blame: Blame) {
    this.own = own;
    this.blame = blame;
    this.distribution = guardedDistribution(own, 'distribution', blame);
    this.leadTimeDistribution = guardedDistribution(own, 'leadTimeDistribution', blame);
    this.estimates = guarded(own, 'estimates', blame);
    this.observeAll = guarded(own, 'observeAll', blame);
    this.observeMissing = guarded(own, 'observeMissing', blame);
    this.describeChoice = guarded(own, 'describeChoice', blame);
  }

  observe(demand: number): void {
    try {
      this.own.observe(demand);
    } catch (thrown) {
      throw this.blame(thrown);
    }
  }

  forecast(horizon: Float64Array): Float64Array | Reason {
    try {
      const made = this.own.forecast(horizon);
      if (made === horizon || typeof made === 'string') return made;
      if (made?.length !== horizon.length) throw wrongResult('forecast', 'the horizon that it has filled', made);
      horizon.set(made);
      return horizon;
    } catch (thrown) {
      throw this.blame(thrown);
    }
  }
}

/** A copy, with what a module may leave out filled in. */
function described<T extends Technique | Metric>(own: T, blame: Blame): T {
  const inherited = Object.getOwnPropertyNames(Object.getPrototypeOf(own) ?? {}).filter((key) => !(key in {}));
  const members = [...inherited, ...Object.keys(own)].map((key) => [key, guarded(own, key as keyof T, blame)]);
  return { summary: '', parameters: {}, ...Object.fromEntries(members) };
}

export function guardTechnique(own: Technique, file: PluginFile): Technique {
  const who = `The technique "${own.name}"`;
  return {
    ...described(own, blaming(file, who)),
    start(...values: Parameters<Technique['start']>): Forecaster | Reason {
      const blame = blaming(file, who, values[1].id);
      try {
        const started = own.start(...values);
        if (typeof started === 'string') return started;
        if (typeof started?.observe === 'function' && typeof started.forecast === 'function') {
          return new GuardedForecaster(started, blame);
        }
        throw wrongResult('start', 'an object with the functions observe and forecast', started);
      } catch (thrown) {
        throw blame(thrown);
      }
    },
  };
}

export function guardMetric(own: Metric, file: PluginFile): Metric {
  const who = `The metric "${own.name}"`;
  return {
    ...described(own, blaming(file, who)),
    score(forecasts: Forecasts, settings: Parameters<Metric['score']>[1]): number | Reason {
      try {
        const score = own.score(forecasts, settings);
        if (typeof score === 'number' || typeof score === 'string') return score;
        throw wrongResult('score', 'a number', score);
      } catch (thrown) {
        throw blaming(file, who, forecasts.id)(thrown);
      }
    },
  };
}
