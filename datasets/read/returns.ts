import type { Reading } from './reading.ts';
import { counted, fault } from './wording.ts';

/** The policy on negative quantities. */
export class Returns {
  private readonly reading: Reading;
  private readonly policy: 'net' | 'ignore' | 'keep' | 'refuse';
  count = 0;

  constructor(reading: Reading) {
    this.reading = reading;
    this.policy = reading.options.returns ?? 'net';
  }

  /** What a negative quantity adds to its period. */
  admit(value: number, place: string): number {
    if (this.policy === 'refuse') {
      throw fault(place, `The quantity ${value} is negative. Correct it, or pass --returns net, ignore or keep.`);
    }
    this.count++;
    return this.policy === 'ignore' ? 0 : value;
  }

  /** Applies the policy to the sums of whole periods, and records it. */
  settle(values: Float64Array): void {
    if (this.count === 0) return;
    let raised = 0;
    for (let at = 0; at < values.length && this.policy === 'net'; at++) {
      if (values[at] < 0) {
        values[at] = 0;
        raised++;
      }
    }
    const netted = `each is subtracted from its own period's demand, which stops at zero (as it did in ${counted(raised, 'period')})`;
    const outcome = {
      net: netted,
      ignore: 'they are left out',
      keep: 'they are kept, so demand can be negative',
      refuse: '',
    };
    this.reading.decide(
      'returns',
      this.policy,
      `The file has ${counted(this.count, 'negative value')}, taken as returns: ${outcome[this.policy]}.`,
    );
  }
}
