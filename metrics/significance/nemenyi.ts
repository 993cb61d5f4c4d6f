import { normalCdf } from './distributions.ts';

/** The integrand is smooth and dies away like a normal density, so a plain sum at this spacing is exact to 1e-12. */
const SPACING = 0.125;
const HALF_WIDTH = 10;

/** The least gap in mean rank that is significant, among k treatments on n items. */
export function criticalDifference(k: number, n: number, level: number = 0.05): number {
  if (k < 2) return Number.NaN;
  let low = 0;
  let high = 64;
  while (high - low > 1e-11) {
    const middle = (low + high) / 2;
    if (rangeTail(middle, k) > level) low = middle;
    else high = middle;
  }
  return high * Math.sqrt((k * (k + 1)) / (12 * n));
}

/** P(the range of k standard normals exceeds q): the largest is z, and not all the rest lie within q of it. */
function rangeTail(q: number, k: number): number {
  let total = 0;
  for (let offset = -HALF_WIDTH; offset <= HALF_WIDTH; offset += SPACING) {
    const z = q / 2 + offset;
    const below = normalCdf(z);
    const someFarBelow = -Math.expm1((k - 1) * Math.log1p(-Math.min(1, normalCdf(z - q) / below)));
    total += Math.exp((-z * z) / 2) * below ** (k - 1) * someFarBelow;
  }
  return (k * total * SPACING) / Math.sqrt(2 * Math.PI);
}
