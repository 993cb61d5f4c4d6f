import { randomStream } from '../../datasets/random.ts';
import type { Distribution } from '../distribution.ts';
import type { Past } from '../technique.ts';
import { type Calendar, calendarOf } from './calendar.ts';
import { CorrectedGuess } from './corrected-guess.ts';
import { Examples, MEAN_AGE } from './examples.ts';
import { guessOf } from './guess.ts';
import { INPUTS, writeInputs } from './inputs.ts';
import type { Network } from './network.ts';
import type { Profile } from './profile.ts';
import { evenSample } from './sample.ts';
import { train } from './train.ts';

/** However large the panel, learning looks at no more origins than this, so its time and memory are bounded. */
export const MOST_ORIGINS = 16_000;
const DECAY = 0.15;
/** With fewer periods than about this, over all items, the network stays close to each item's own guess. */
const FEW_PERIODS = 1000;
const SEED = 'pooled';

/** What a panel has taught: its season, and how to correct a guess. */
export class Lesson {
  readonly calendar: Calendar;
  /** There was too little to learn much from. */
  readonly isThin: boolean;
  private readonly network: Network;
  /** The range of each input in the examples. Nothing was learnt beyond it. */
  private readonly least = new Float32Array(INPUTS).fill(Infinity);
  private readonly greatest = new Float32Array(INPUTS).fill(-Infinity);
  private readonly inputs = new Float32Array(INPUTS);

  /** From some `items` of the past that have had demand. */
  constructor(past: Past, items: readonly number[], mostOrigins: number) {
    const random = randomStream(SEED);
    this.calendar = calendarOf(past, evenSample(items, mostOrigins / 10));
    const periods = items.reduce((total, item) => total + Math.min(past.history(item).length, 2 * MEAN_AGE), 0);
    this.isThin = periods < FEW_PERIODS;
    const examples = new Examples(past, items, this.calendar, Math.min(mostOrigins, periods), random);
    this.network = train(examples, DECAY + FEW_PERIODS / periods, random);
    const { least, greatest } = this;
    for (let row = 0; row < examples.count; row++) {
      for (let input = 0; input < INPUTS; input++) {
        const value = examples.inputs[row * INPUTS + input];
        if (value < least[input]) least[input] = value;
        if (value > greatest[input]) greatest[input] = value;
      }
    }
    if (examples.count === 0) for (const range of [least, greatest]) range.fill(0);
  }

  /** Of an item's total over the `span` periods that follow the next `wait`. */
  distribution(profile: Profile, wait: number, span: number): Distribution {
    const { inputs, least, greatest } = this;
    const guess = guessOf(profile, wait, span);
    writeInputs(profile, guess, inputs, 0);
    for (let at = 0; at < INPUTS; at++) inputs[at] = Math.max(least[at], Math.min(greatest[at], inputs[at]));
    return new CorrectedGuess(guess, this.network.run(inputs, 0), profile.sizes);
  }
}
