import type { Reading } from './reading.ts';
import type { Survey } from './survey.ts';
import { Tally } from './tally.ts';
import { counted, fault, placeOf, quote } from './wording.ts';

/** What a spreadsheet makes of a long part number. */
const ROUNDED_ID = /^\d(?:[.,]\d{1,5})?E\+\d\d$/;

/** The policy on an item and period that occur more than once. */
export class Repeats {
  private readonly reading: Reading;
  private readonly tally = new Tally();

  constructor(reading: Reading) {
    this.reading = reading;
  }

  admit(name: string, line: number, describe: () => string): void {
    if (this.reading.options.repeatedKeys === 'refuse') {
      const cure = 'Remove one, or leave out --repeated-keys to sum them.';
      throw fault(placeOf(name, line), `There is already a quantity for ${describe()}. ${cure}`);
    }
    this.tally.record(this.tally.count > 0 ? '' : `in row ${line} (${describe()})`);
  }

  /** Records the sums, unless the keys recur only because the file has lost what told them apart. */
  conclude({ ids, timeline, parts }: Survey): void {
    const { reading } = this;
    const { name } = parts[0].table;
    const options = { repeatedKeys: 'sum' } as const;
    const { count, first } = this.tally;
    if (!reading.options.repeatedKeys && (count > 0 || timeline.summed === 'transactions')) {
      const rounded = ids.find((id) => ROUNDED_ID.test(id));
      if (rounded) {
        throw fault(
          name,
          `The id ${quote(rounded)} is a long number that a spreadsheet has rounded, so it may stand for several items. ` +
            'Export the ids as text.',
          { options, when: 'to take it for one' },
        );
      }
      if (
        count > 1 &&
        timeline.frequency === 'monthly' &&
        timeline.periods.length === 12 &&
        timeline.periods[11] === '12'
      ) {
        const reason = `The months have no year and recur, first ${first}. Add a column of years.`;
        throw fault(name, reason, { options, when: 'if they are all in one year' });
      }
    }
    if (count === 0) return;
    const text = `An item and period recur ${counted(count, 'time')}, first ${first}; the quantities are summed.`;
    reading.decide('repeatedKeys', 'sum', text);
  }
}
