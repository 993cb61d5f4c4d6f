/** Wraps a plugin's code so that a fault names its technique and item. Built-in techniques pay nothing for it. */

import type { Forecasts, Metric } from '../../../metrics/metric.ts';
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

/** For what is called seldom: every method is guarded, whatever its name. */
function guarded<T extends object>(own: T, blame: Blame): T {
  return new Proxy(Object.create(own), {
    get(_: T, key: string): unknown {
      const member = Reflect.get(own, key);
      if (typeof member !== 'function') return member;
      return (...values: unknown[]): unknown => {
        try {
          return member.apply(own, values);
        } catch (thrown) {
          throw blame(thrown);
        }
      };
    },
  });
}

class GuardedForecaster implements Forecaster {
  distribution: Forecaster['distribution'];
  leadTimeDistribution: Forecaster['leadTimeDistribution'];
  estimates: Forecaster['estimates'];
  observeMissing: Forecaster['observeMissing'];
  describeChoice: Forecaster['describeChoice'];
  private readonly own: Forecaster;
  private readonly blame: Blame;

  constructor(own: Forecaster, blame: Blame) {
    this.own = own;
    this.blame = blame;
    const safe = guarded(own, blame);
    this.describeChoice = own.describeChoice && safe.describeChoice;
    this.observeMissing = own.observeMissing && safe.observeMissing;
    this.estimates = own.estimates && safe.estimates;
    for (const method of ['distribution', 'leadTimeDistribution'] as const) {
      if (!own[method]) continue;
      this[method] = (periods) => {
        const made = safe[method]?.(periods);
        if (typeof made === 'string') return made;
        if (typeof made?.quantile === 'function') return guarded(made, blame);
        throw blame(wrongResult(method, 'an object with a quantile function', made));
      };
    }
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
  const safe = guarded(own, blame);
  const inherited = Object.getOwnPropertyNames(Object.getPrototypeOf(own) ?? {}).filter((key) => !(key in {}));
  const members = [...inherited, ...Object.keys(own)].map((key) => [key, safe[key as keyof T]]);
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
