import type { Reason } from '../../techniques/technique.ts';
import type { Forecasts } from '../metric.ts';

export function priceOf(forecasts: Forecasts): number | Reason {
  const price = forecasts.attribute('price');
  if (Number.isNaN(price)) return 'no price';
  return price < 0 ? 'a negative price' : price;
}

export function atPrice(forecasts: Forecasts, units: number): number | Reason {
  const price = priceOf(forecasts);
  return typeof price === 'string' ? price : price * units;
}
