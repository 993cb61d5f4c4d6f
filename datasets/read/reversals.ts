import type { Grid } from './grid.ts';
import { parseNumber } from './numbers.ts';
import { DROPPED } from './periods/timeline.ts';
import type { Return } from './returns.ts';
import type { Survey } from './survey.ts';

interface Issue {
  readonly day: number;
  readonly slot: number;
  /** What no return has cancelled yet. */
  quantity: number;
}

/** How far back through an item's issues a return looks. */
const MOST_ISSUES_SEARCHED = 2000;

/**
 * Moves returns back to the issues that they cancel. The grid has already subtracted each from its own period, where
 * it stays unless it is marked as a reversal or is more than that period's demand.
 */
export async function cancelIssues(grid: Grid, survey: Survey): Promise<void> {
  const { values, returns } = grid;
  const { periods, moments, summed } = survey.timeline;
  const at = (item: number, slot: number): number => item * periods.length + slot;
  const fits = ({ item, slot }: Return): boolean => slot !== DROPPED && values[at(item, slot)] >= 0;
  const open = returns.entries.filter((entry) => entry.reverses || !fits(entry));
  const move = ({ item, slot }: Return, to: number, quantity: number): void => {
    if (to === slot) return;
    if (slot !== DROPPED) values[at(item, slot)] += quantity;
    if (to !== DROPPED) values[at(item, to)] -= quantity;
    returns.movedBack += quantity;
  };

  if (survey.parts[0].plan.layout.startsWith('wide') || !(summed || open.some(({ reverses }) => reverses))) {
    // Sums hide their issues. A period far below zero, after one that is as far above, is the same entry undone.
    for (const entry of open.filter(({ slot }) => slot > 0)) {
      const [before, excess] = [values[at(entry.item, entry.slot - 1)], -values[at(entry.item, entry.slot)]];
      if (excess <= before && excess * 2 >= before && excess > 0) move(entry, entry.slot - 1, excess);
    }
    return;
  }
  const issues = await issuesOf(new Set(open.map(({ item }) => item)), grid, survey);
  open.sort((a, b) => a.slot - b.slot || b.quantity - a.quantity);
  for (const entry of open) {
    if (!entry.reverses && fits(entry)) continue;
    const earlier = latestBy(issues.get(entry.item) ?? [], moments[entry.written]);
    const same = earlier.find(({ quantity }) => quantity === entry.quantity);
    const inPart = !fits(entry) && (entry.reverses || entry.slot !== DROPPED);
    const issue = same ?? (inPart ? earlier.find(({ quantity }) => quantity > entry.quantity) : undefined);
    if (!issue) continue;
    issue.quantity -= entry.quantity;
    move(entry, issue.slot, entry.quantity);
  }
}

/** The last issues up to a day, the latest first. `issues` are in order of their days. */
function latestBy(issues: readonly Issue[], day: number): Issue[] {
  let [low, high] = [0, issues.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (issues[middle].day <= day) low = middle + 1;
    else high = middle;
  }
  return issues.slice(Math.max(0, low - MOST_ISSUES_SEARCHED), low).reverse();
}

/** One more pass, for the single issues of some items. */
async function issuesOf(items: ReadonlySet<number>, grid: Grid, survey: Survey): Promise<Map<number, Issue[]>> {
  const { slots, moments } = survey.timeline;
  const issues = new Map([...items].map((item): [number, Issue[]] => [item, []]));
  for (const { plan, slotOf, rows } of survey.parts) {
    await rows().scan((cells, _, id, period) => {
      const list = issues.get(survey.itemOf.get(id) ?? -1);
      if (!list || plan.reverses?.(cells)) return;
      const cell = cells[plan.quantities[0]] ?? 1;
      const quantity = grid.sign * (typeof cell === 'number' ? cell : parseNumber(cell, grid.reader.numbers.mark));
      const written = slotOf.get(period) as number;
      if (quantity > 0) list.push({ day: moments[written], slot: slots[written], quantity });
    }, false);
  }
  for (const list of issues.values()) list.sort((a, b) => a.day - b.day);
  return issues;
}
