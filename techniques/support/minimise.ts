const GOLDEN = (3 - Math.sqrt(5)) / 2;
const TOLERANCE = 1e-6;

/** Where `cost` has a local minimum between `low` and `high`, ends included, by Brent's method from `guess`. */
export function minimiseBetween(cost: (x: number) => number, low: number, high: number, guess: number): number {
  let best = guess;
  let second = guess;
  let third = guess;
  let bestCost = cost(guess);
  let secondCost = bestCost;
  let thirdCost = bestCost;
  let move = 0;
  let earlierMove = 0;
  // The search only creeps up on an end, so settle that case at once.
  if (guess === low && cost(low + TOLERANCE) >= bestCost) return low;
  if (guess === high && cost(high - TOLERANCE) >= bestCost) return high;

  while (Math.max(best - low, high - best) > 2 * TOLERANCE) {
    const widerSide = best - low < high - best ? high - best : low - best;
    const near = (best - second) * (bestCost - thirdCost);
    const far = (best - third) * (bestCost - secondCost);
    const toVertex = ((best - third) * far - (best - second) * near) / (2 * (near - far));
    if (Math.abs(toVertex) < Math.abs(earlierMove) / 2 && best + toVertex > low && best + toVertex < high) {
      earlierMove = move;
      move = toVertex;
    } else {
      earlierMove = widerSide;
      move = GOLDEN * widerSide;
    }
    if (Math.abs(move) < TOLERANCE) move = Math.sign(widerSide) * TOLERANCE;

    const trial = best + move;
    const trialCost = cost(trial);
    const improved = trialCost < bestCost;
    if (trial < best === improved) high = improved ? best : trial;
    else low = improved ? best : trial;
    if (improved || trialCost <= secondCost || second === best) {
      third = second;
      thirdCost = secondCost;
      second = improved ? best : trial;
      secondCost = improved ? bestCost : trialCost;
    } else if (trialCost <= thirdCost || third === best || third === second) {
      third = trial;
      thirdCost = trialCost;
    }
    if (improved) {
      best = trial;
      bestCost = trialCost;
    }
  }
  return best;
}
