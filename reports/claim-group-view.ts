import type { Claim, ClaimGroup } from '../runner/results/study-results.ts';
import { type ClaimView, claimView, keyValues } from './claim-view.ts';
import { type Footnote, footnotes } from './footnotes.ts';
import { count } from './format.ts';
import { distinct, groupBy } from './group-by.ts';
import { anchor } from './links.ts';
import { type Marker, RECONSTRUCTION_NOTE } from './reconstructions.ts';
import { tally, type VerdictCount } from './tally.ts';
import { agrees, disagrees, EVIDENCE_TERMS, type EvidenceTerm, type VerdictTerm } from './vocabulary.ts';

/** The most claims shown unfolded: of a main point, of another group with a real disagreement, and of the rest. */
const MOST_OPEN = { headline: 36, amiss: 8, quiet: 1 };
const SORTABLE_CLAIMS = 15;
const OPTIONAL_PARTS = ['published', 'ours', 'corrected', 'interval', 'support', 'effect', 'evidence'] as const;

interface Entry extends ClaimView {
  readonly keys: readonly string[];
  readonly mark?: string;
}

interface Grid {
  readonly rowNames: readonly string[];
  readonly columnName: string;
  readonly columns: readonly string[];
  readonly rows: readonly { readonly keys: readonly string[]; readonly cells: readonly (Entry | undefined)[] }[];
}

export interface ClaimGroupView extends Omit<ClaimGroup, 'evidence'> {
  readonly anchor: string;
  readonly number: number;
  readonly evidence: EvidenceTerm;
  readonly isNumber: boolean;
  readonly untestable: boolean;
  readonly counts: readonly VerdictCount[];
  /** Set where the group has one claim. */
  readonly verdict?: VerdictTerm;
  readonly single?: ClaimView;
  readonly entries: readonly Entry[];
  readonly grid?: Grid;
  readonly has: Readonly<Record<string, boolean>>;
  /** The label that every effect shares, if they do. */
  readonly effectLabel?: string;
  readonly folded?: string;
  readonly sortable: boolean;
  readonly footnotes: readonly Footnote[];
  readonly notes: readonly string[];
}

function gridOf(group: ClaimGroup, entries: readonly Entry[]): Grid | undefined {
  if (group.kind !== 'number' || group.by.length < 2 || entries.some((entry) => entry.evidence)) return undefined;
  const last = group.by.length - 1;
  const columns = distinct(entries.map((entry) => entry.keys[last]));
  const rows = [...groupBy(entries, (entry) => JSON.stringify(entry.keys.slice(0, last))).values()].map((row) => ({
    keys: row[0].keys.slice(0, last),
    cells: columns.map((column) => row.find((entry) => entry.keys[last] === column)),
  }));
  const placed = rows.flatMap((row) => row.cells).filter(Boolean).length;
  // A list suits a grid that is mostly empty, and loses no claim where two share a key.
  if (columns.length < 2 || placed < entries.length || 2 * placed <= rows.length * columns.length) return undefined;
  return { rowNames: group.by.slice(0, last), columnName: group.by[last], columns, rows };
}

/** Conclusions are always shown, because the front page links to them. */
function withinLimit(group: ClaimGroup, claims: readonly Claim[], limit: number): readonly Claim[] {
  if (group.kind === 'conclusion' || claims.length <= limit) return claims;
  return claims.filter((claim) => !agrees(claim.verdict)).slice(0, limit);
}

export function claimGroupView(
  group: ClaimGroup,
  claims: readonly Claim[],
  context: { readonly number: number; readonly mark: Marker; readonly limit: number },
): ClaimGroupView {
  const shown = withinLimit(group, claims, context.limit);
  const isSingle = claims.length === 1 && group.by.length === 0;
  const sharedReason = shown.every((claim) => claim.reason === shown[0].reason) ? shown[0]?.reason : undefined;
  const remarks = footnotes(sharedReason ? [] : shown.map((claim) => claim.reason));
  const entries = shown.map((claim) => ({
    ...claimView(claim, group),
    keys: keyValues(claim, group.by).map(context.mark),
    mark: remarks.get(claim.reason)?.mark,
  }));
  const grid = shown.length === claims.length ? gridOf(group, entries) : undefined;
  const isAmiss =
    group.evidence !== 'surrogate' &&
    group.evidence !== 'sample' &&
    claims.some(({ verdict }) => disagrees(verdict) || verdict === 'explained');
  const folds = entries.length > MOST_OPEN[group.headline ? 'headline' : isAmiss ? 'amiss' : 'quiet'];
  const effectLabels = distinct(entries.flatMap((entry) => entry.effect?.label ?? []));
  const isMarked = shown.some((claim) => keyValues(claim, group.by).some((key) => context.mark(key) !== key));
  const omitted = count(claims.length - shown.length, 'more value');
  return {
    ...group,
    anchor: anchor('group', group.id),
    number: context.number,
    evidence: EVIDENCE_TERMS[group.evidence],
    isNumber: group.kind === 'number',
    untestable: claims.every((claim) => claim.verdict === 'untestable'),
    counts: tally(claims),
    verdict: claims.length === 1 ? entries[0].verdict : undefined,
    single: isSingle ? entries[0] : undefined,
    entries,
    grid,
    has: {
      ...Object.fromEntries(OPTIONAL_PARTS.map((part) => [part, entries.some((entry) => entry[part] !== undefined)])),
      effectInterval: entries.some((entry) => entry.effect?.interval),
      weak: shown.some((claim) => claim.weak),
    },
    sortable: entries.length > SORTABLE_CLAIMS,
    effectLabel: effectLabels.length === 1 ? effectLabels[0] : undefined,
    folded: folds ? count(entries.length, group.kind === 'number' ? 'value' : 'case') : undefined,
    footnotes: [...remarks.values()],
    notes: [
      sharedReason,
      group.note,
      isMarked ? RECONSTRUCTION_NOTE : undefined,
      shown.length < claims.length ? `To keep this page small, ${omitted} are in results.json only.` : undefined,
    ].flatMap((note) => note ?? []),
  };
}
