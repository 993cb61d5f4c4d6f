import { fits } from '../layout/names.ts';
import { unitOf } from '../numbers.ts';
import type { Candidate } from '../refusal.ts';
import type { Cell } from '../table.ts';
import { counted, fault, quote, quoteAll } from '../wording.ts';
import type { Findings } from './findings.ts';

/** Returns are rare. Negative rows past this number and share are the other side of a ledger. */
const MANY_NEGATIVES = { count: 3, share: 1 / 3 };

/** A stock ledger writes issues as negative numbers. Read as returns, they would leave little demand or none. */
export function checkSigns({ grid, survey, reading }: Findings): void {
  const { demandSign, returns: policy } = reading.options;
  const { positives, returns } = grid;
  const negatives = returns.count - returns.entries.filter(({ reverses }) => reverses).length;
  const most = negatives > positives;
  const many = negatives >= MANY_NEGATIVES.count && negatives >= MANY_NEGATIVES.share * (negatives + positives);
  if (demandSign || policy === 'keep' || !(most || (many && !policy))) return;
  const { name } = survey.parts[0].table;
  const reason = `${most ? 'Most' : 'Many'} quantities are negative (${negatives} of ${counted(negatives + positives, 'value')}), as issues are in a stock ledger.`;
  const negative = { demandSign: 'negative' } as const;
  // Once the rows have been chosen by their kind, a positive one is no receipt.
  const chosen =
    most &&
    [...grid.attributes.details.values()].some(({ column }) => survey.parts[0].plan.wanted?.columns.includes(column));
  if (positives === 0 || (chosen && negatives >= 3 * positives))
    throw fault(name, reason, {
      options: negative,
      evidence: 'Demand is written as negative numbers, so every sign is reversed.',
    });
  const candidates: Candidate[] = [
    { options: { ...negative, returns: 'ignore' }, when: 'if the positive ones are receipts' },
    { options: negative, when: 'if they are returns' },
    { options: { demandSign: 'positive' }, when: 'if they are the demand' },
  ];
  throw fault(name, reason, ...candidates);
}

/** Boxes and pieces cannot be added, and the file does not say how many of one make the other. */
export async function checkUnits(findings: Findings): Promise<void> {
  const { grid, survey, reading } = findings;
  const { plan } = survey.parts[0];
  const distance = (column: number): number => Math.abs(column - plan.quantities[0] - 0.1);
  const [detail] = [...grid.attributes.details.values()]
    .filter(({ heading }) => fits(heading, 'unit'))
    .sort((a, b) => distance(a.column) - distance(b.column));
  const mixed = grid.reader.numbers.hasUnits ? await mixedInCells(findings) : detail?.varies;
  if (!mixed || new Set(mixed.between.map((unit) => unitOf(`1 ${unit}`) ?? unit)).size < 2) return;
  const apart = detail ? `, or add ${quote(detail.heading)} to --id-column to keep them apart` : '';
  reading.decide(
    'demandColumn',
    plan.layout.startsWith('wide') || plan.quantities.length === 0 ? 'none' : plan.referenceOf(plan.quantities[0]),
    `Item ${quote(survey.ids[mixed.item])} has several units of measure, ${quoteAll(mixed.between)}, and others may ` +
      `too. They are added as they stand, so the sums are wrong. Export the quantities in the base unit${apart}.`,
  );
}

async function mixedInCells({ survey }: Findings): Promise<{ item: number; between: Cell[] } | undefined> {
  const units = new Map<number, string>();
  let mixed: { item: number; between: Cell[] } | undefined;
  for (const { plan, columnItems, rows } of survey.parts) {
    await rows().scan((cells, _, id) => {
      plan.quantities.forEach((column, index) => {
        const unit = unitOf(String(cells[column]));
        if (unit === undefined) return;
        const item = columnItems?.[index] ?? (survey.itemOf.get(id) as number);
        const earlier = units.get(item) ?? unit;
        units.set(item, earlier);
        if (earlier !== unit) mixed ??= { item, between: [earlier, unit] };
      });
    }, false);
  }
  return mixed;
}
