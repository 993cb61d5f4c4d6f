/** How often something happened, and the first instance, for a decision to quote. */
export class Tally {
  count = 0;
  first = '';

  record(example: string): void {
    if (this.count++ === 0) this.first = example;
  }
}
