import { DROPPED } from '../periods/timeline.ts';
import type { Findings } from './findings.ts';

/** Throws a refusal whose candidates are the readings that would make more sense, or records a warning. */
type Check = (findings: Findings) => void | Promise<void>;

interface Rule {
  /** A cheap test of whether the rule is worth loading. */
  readonly concerns: (findings: Findings) => boolean;
  readonly load: () => Promise<Check>;
}

/** In order: the kinds of row must be settled before their signs mean anything. */
const RULES: readonly Rule[] = [
  {
    concerns: ({ grid }) => [...grid.attributes.details.values()].some(({ varies, coded }) => varies || coded),
    load: async () => (await import('./kinds-of-row.ts')).checkKinds,
  },
  {
    concerns: ({ grid }) => grid.returns.count > 0,
    load: async () => (await import('./ledgers.ts')).checkSigns,
  },
  {
    concerns: ({ grid }) =>
      grid.reader.numbers.hasUnits || [...grid.attributes.details.values()].some(({ varies }) => varies),
    load: async () => (await import('./ledgers.ts')).checkUnits,
  },
  {
    concerns: ({ survey }) => survey.parts.length > 1,
    load: async () => (await import('./tables.ts')).checkOverlap,
  },
  {
    concerns: ({ grid, survey }) =>
      grid.passes[0].rows.count <= survey.ids.length && survey.parts[0].plan.layout === 'long',
    load: async () => (await import('./tables.ts')).checkOneRowEach,
  },
  {
    concerns: ({ survey }) => !survey.parts[0].plan.layout.startsWith('wide'),
    load: async () => (await import('./coverage.ts')).checkStrayRows,
  },
  {
    concerns: ({ survey: { timeline } }) =>
      new Set(timeline.slots.filter((slot) => slot !== DROPPED)).size < timeline.periods.length,
    load: async () => (await import('./coverage.ts')).markAbsentPeriods,
  },
];

/** The sense check on a filled grid. */
export async function checkGrid(findings: Findings): Promise<void> {
  for (const { concerns, load } of RULES) if (concerns(findings)) await (await load())(findings);
}
