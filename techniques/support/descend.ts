import { vector } from './vector.ts';

const MOST_ITERATIONS = 100;
const LONGEST_MOVE = 0.5;
const NUDGE = 1e-7;

type Cost = (point: readonly number[]) => number;
/** The gradient at the point whose cost, `value`, was the last to be asked for. */
type Gradient = (point: number[], value: number) => number[];

function dot(first: readonly number[], second: readonly number[]): number {
  let total = 0;
  for (let index = 0; index < first.length; index++) total += first[index] * second[index];
  return total;
}

function gradientAt(cost: Cost, point: number[], value: number): number[] {
  return vector(point.length, (index) => {
    const coordinate = point[index];
    point[index] = coordinate + NUDGE;
    const slope = (cost(point) - value) / NUDGE;
    point[index] = coordinate;
    return slope;
  });
}

/** The BFGS update of the inverse Hessian, in place. Skipped where the cost did not curve upwards. */
function learnCurvature(inverse: number[][], move: readonly number[], turn: readonly number[]): void {
  const curvature = dot(move, turn);
  if (!(curvature > 0)) return;
  const image = vector(turn.length, (row) => dot(inverse[row], turn));
  const scale = 1 + dot(turn, image) / curvature;
  for (const [row, cells] of inverse.entries()) {
    for (let column = 0; column < cells.length; column++) {
      cells[column] += (move[row] * (scale * move[column] - image[column]) - image[row] * move[column]) / curvature;
    }
  }
}

/**
 * A local minimum by BFGS, for a cost whose curvature is about 1 in every direction.
 * Stops when a full step promises to gain less than `tolerance`.
 */
export function descend(
  cost: Cost,
  start: readonly number[],
  tolerance: number,
  gradientOf: Gradient = (point, value) => gradientAt(cost, point, value),
): number[] {
  const size = start.length;
  let point = start.slice();
  let value = cost(point);
  let gradient = gradientOf(point, value);
  const inverse = Array.from(point, (_, row) => vector(size, (column) => (row === column ? 1 : 0)));
  for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    const direction = vector(size, (row) => -dot(inverse[row], gradient));
    const promise = -dot(direction, gradient);
    if (!(promise > tolerance && promise < Infinity)) break;

    let length = Math.min(1, LONGEST_MOVE / Math.sqrt(dot(direction, direction)));
    const along = (): number[] => vector(size, (index) => point[index] + length * direction[index]);
    let next = along();
    let nextValue = cost(next);
    while (!(nextValue <= value - 1e-4 * length * promise)) {
      length *= 0.3;
      if (length * promise < tolerance / 100) return point;
      next = along();
      nextValue = cost(next);
    }

    const nextGradient = gradientOf(next, nextValue);
    const move = vector(size, (index) => length * direction[index]);
    const turn = vector(size, (index) => nextGradient[index] - gradient[index]);
    learnCurvature(inverse, move, turn);
    point = next;
    value = nextValue;
    gradient = nextGradient;
  }
  return point;
}
