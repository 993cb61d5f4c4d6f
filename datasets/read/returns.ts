import { DROPPED } from './periods/timeline.ts';
import type { Reading } from './reading.ts';
import { counted, fault, placeOf } from './wording.ts';

/** A negative quantity, or one in a row that reverses an issue. */
export interface Return {
  readonly item: number;
  /** The place of its date among those of the survey, and of its period in the timeline. */
  readonly written: number;
  readonly slot: number;
  /** Above zero. */
  readonly quantity: number;
  readonly reverses: boolean;
}

/** The policy on negative quantities. */
export class Returns {
  readonly entries: Return[] = [];
  count = 0;
  /** The units that have been taken from an earlier period than their own. */
  movedBack = 0;
  private units = 0;
  private readonly reading: Reading;
  private readonly policy: 'net' | 'ignore' | 'keep' | 'refuse';

  constructor(reading: Reading) {
    this.reading = reading;
    this.policy = reading.options.returns ?? 'net';
  }

  /** What a negative quantity adds to its period. */
  admit(value: number, name: string, line: number, column: number): number {
    if (this.policy === 'refuse') {
      const reason = `The quantity ${value} is negative. Correct it, or leave out --returns.`;
      throw fault(placeOf(name, line, column), reason);
    }
    this.count++;
    this.units -= value;
    return this.policy === 'ignore' ? 0 : value;
  }

  /** True where some return may belong to an issue of an earlier period. */
  outlastTheirPeriods(values: Float64Array, periods: number): boolean {
    return (
      this.policy === 'net' &&
      this.entries.some(({ item, slot, reverses }) => reverses || slot === DROPPED || values[item * periods + slot] < 0)
    );
  }

  /** Applies the policy to the sums of whole periods, and records it. */
  settle(values: Float64Array): void {
    if (this.count === 0) return;
    let unmatched = 0;
    for (let at = 0; at < values.length && this.policy === 'net'; at++) {
      if (values[at] < 0) {
        unmatched -= values[at];
        values[at] = 0;
      }
    }
    const moved =
      this.movedBack > 0 ? `, or from the earlier issue that it cancels (${counted(this.movedBack, 'unit')})` : '';
    const lost =
      unmatched > 1e-9 ? `. Demand stops at zero, which leaves out ${counted(unmatched, 'returned unit')}` : '';
    const outcome = {
      net: `each is subtracted from its own period's demand${moved}${lost}`,
      ignore: 'they are left out',
      keep: 'they are kept, so demand can be negative',
      refuse: '',
    };
    const { reversals } = this.reading.options;
    const what = `${counted(this.count, reversals ? 'reversal' : 'negative value')} of ${counted(this.units, 'unit')}`;
    this.reading.decide('returns', this.policy, `The file has ${what}, taken as returns: ${outcome[this.policy]}.`);
    if (reversals && this.entries.some(({ reverses }) => reverses))
      this.reading.decide('reversals', reversals.join(','), 'A reversal cancels an issue, whatever its sign.');
  }
}
