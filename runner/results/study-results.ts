/** The shape of `results.json`: all that a report shows, and nothing that depends on the clock or the machine. */

export const RESULTS_FORMAT_VERSION = 1;

export const EVIDENCE = ['original', 'sample', 'independent', 'surrogate'] as const;
export type Evidence = (typeof EVIDENCE)[number];

export const VERDICTS = [
  'reproduced',
  'explained',
  'differs',
  'consistent',
  'inconsistent',
  'holds',
  'fails',
  'inconclusive',
  'untestable',
  'not-run',
] as const;
export type Verdict = (typeof VERDICTS)[number];

/** Null is a missing or undefined value. */
export type Cell = number | string | boolean | null;

export interface TableData {
  readonly columns: readonly string[];
  readonly rows: readonly (readonly Cell[])[];
}

/** Where a conclusion expects its effect to lie, against the smallest effect that matters. */
export const EXPECTATIONS = ['above', 'below', 'not-above', 'not-below', 'within'] as const;
export type Expectation = (typeof EXPECTATIONS)[number];

export interface Effect {
  /** What is measured, such as "reduction in mean loss". */
  readonly label: string;
  readonly value: number;
  /** Its 95% interval. */
  readonly interval?: readonly [number, number];
  /** Written straight after the number, such as "%". */
  readonly unit?: string;
  /** The smallest effect that matters, in the same unit, either side of `about`. */
  readonly matters?: number;
  /** The value that means no effect, such as a target; 0 if absent. */
  readonly about?: number;
  /** Present where the verdict follows from the interval and `matters`. */
  readonly expect?: Expectation;
}

/** One published number or conclusion. */
export interface Claim {
  /** Unique in the study, and made of letters, digits, dots and hyphens. */
  readonly id: string;
  /** The id of its entry in `claimGroups`. */
  readonly group: string;
  /** The cell within the group, such as `{ technique: "WMA" }`. Absent where the group has one claim. */
  readonly key?: Readonly<Record<string, string>>;
  readonly where: string;
  readonly evidence: Evidence;
  /** The number as printed, or the conclusion in our words. */
  readonly published: string;
  /** From the inputs as scanned; the median over replicates for a surrogate. Null where nothing could be computed. */
  readonly computed: number | boolean | null;
  /** After the declared corrections. On an explained claim, or one that they move and that still differs. */
  readonly corrected?: number | boolean;
  /** The range that rounded inputs allow (original), the bootstrap interval (sample) or the central 95% (surrogate). */
  readonly interval?: readonly [number, number];
  /** For a conclusion on a sample or surrogate: the share of resamples or replicates in which it is true. */
  readonly support?: number;
  /** A consistent verdict that says little: a wide interval, or a conclusion true in under half of the draws. */
  readonly weak?: boolean;
  readonly effect?: Effect;
  readonly verdict: Verdict;
  /** Why it is untestable, not run or explained, or a remark on this cell. */
  readonly reason?: string;
  /** On a number that differs: the values that would be printed as the published one is. */
  readonly accepted?: readonly [number, number];
  /** Ours gives the published digits if it is cut short, though not if it is rounded. */
  readonly truncated?: boolean;
  /** Our own question. It counts neither for the author nor against. */
  readonly ours?: boolean;
  /** Why it disagrees, in a sentence. The claims that share a cause are one finding. */
  readonly cause?: string;
  /** Nearly any value would pass this check, or none could, so its verdict is not counted. */
  readonly foregone?: { readonly kind: 'cannot-fail' | 'cannot-pass'; readonly reason: string };
}

/** One entry of the study file's `claims`: a single claim, or a whole printed table of them. */
export interface ClaimGroup {
  readonly id: string;
  readonly kind: 'number' | 'conclusion';
  /** What the numbers are, or the conclusion itself. */
  readonly what: string;
  readonly where: string;
  readonly evidence: Evidence;
  /** The names in each claim's `key`. The last makes the columns of a grid; `dataset` makes those of the front page. */
  readonly by: readonly string[];
  /** One of the paper's main points, for the opening of the page. */
  readonly headline: boolean;
  /** Our own question, as each of its claims also says. */
  readonly ours?: boolean;
  /** How it was computed, a step a line, from the inputs to the rule for the verdict. */
  readonly method: readonly string[];
  readonly note?: string;
}

/** Something shown in the report that rests on data. */
export interface TableOrFigure {
  readonly id: string;
  readonly title: string;
  /** Says what to see. */
  readonly caption: string;
  readonly evidence: Evidence;
  /** Qualifications to show with it, such as which replicate it is, or which techniques are reconstructions. */
  readonly notes: readonly string[];
  /** Set, with no rows, where the data has not been fetched: says how to get it. */
  readonly notRun?: string;
  /** Some of its data has not been fetched; a note says which. */
  readonly partial?: boolean;
  readonly data: TableData;
}

export interface ResultTable extends TableOrFigure {
  /** The part of the page that it belongs to. */
  readonly section: 'results' | 'tests' | 'inputs';
  /** It is shown unfolded. */
  readonly headline?: boolean;
  /** Its numbers are shown to this many decimals, or to fewer where a column needs no more. */
  readonly decimals?: number;
  /** Rows in the whole table. Where `data` has fewer, the rest are in `download`. */
  readonly totalRows: number;
  /** The CSV beside the page. */
  readonly download?: string;
}

export const CHART_KINDS = ['line', 'bar', 'point', 'interval', 'heatmap', 'critical-difference'] as const;

/**
 * Which columns go where.
 * - `line`, `point`: y against x; one line or colour for each `colour`.
 * - `bar`: horizontal bars; y is the category and x the length.
 * - `interval`: for each category y, a dot at x with a line from `low` to `high`.
 * - `heatmap`: categories x and y, shaded and labelled by the number in `colour`.
 * - `critical-difference`: technique y at mean rank x; `high` is the column that holds the critical difference.
 */
export interface Chart {
  readonly kind: (typeof CHART_KINDS)[number];
  readonly x: string;
  readonly y: string;
  readonly colour?: string;
  /** One panel for each value. */
  readonly facet?: string;
  readonly low?: string;
  readonly high?: string;
  readonly xTitle?: string;
  readonly yTitle?: string;
  readonly xScale?: 'linear' | 'log';
  readonly yScale?: 'linear' | 'log';
  /** Each panel has a scale of its own for the measured value. */
  readonly freeScales?: boolean;
  /** A guide line at an x, at a y, or along y = x. */
  readonly reference?: { readonly x?: number; readonly y?: number; readonly diagonal?: boolean };
}

export interface Figure extends TableOrFigure {
  readonly chart: Chart;
}

/** How one conclusion fares under every combination of the readings that it depends on. */
export interface ReadingResult {
  /** The id of the claim. */
  readonly claim: string;
  /** The first is the study's own reading. */
  readonly combinations: readonly {
    readonly choices: Readonly<Record<string, string>>;
    readonly outcome: 'holds' | 'fails' | 'inconclusive';
    readonly effect?: number;
  }[];
  /** The readings whose change alone alters the outcome of some combination. */
  readonly flippedBy: readonly string[];
}

export interface DatasetRecord {
  readonly id: string;
  readonly evidence: Evidence;
  readonly description: string;
  readonly credit?: string;
  /** Absent where the data has not been fetched. */
  readonly size?: { readonly items: number; readonly periods: number };
  /** What the reader decided about the file, a sentence each. */
  readonly decisions: readonly string[];
}

/** A technique or metric as the study uses it. */
export interface MethodRecord {
  readonly kind: 'technique' | 'metric';
  readonly name: string;
  readonly summary: string;
  readonly equation?: string;
  readonly reconstruction?: string;
  /** What the study calls the techniques that are, or that wrap, this one. */
  readonly labels?: readonly string[];
}

/** What a page opens with. It holds no result: the answer is computed from the claims that it names. */
export interface Summary {
  /** What the paper asked. */
  readonly question?: string;
  /** The first is the paper's answer to its question. `claims` holds ids of `claimGroups`. */
  readonly conclusions?: readonly {
    readonly says: string;
    readonly where?: string;
    readonly claims: readonly string[];
  }[];
  /** The opening chart: ids of `claimGroups`, or of figures, of which the first that has its data is drawn. */
  readonly chart?: { readonly claims?: readonly string[]; readonly figure?: string | readonly string[] };
}

/** Another study's conclusions, put to this one's data. */
export interface RetestRecord {
  /** The id and title of that study. */
  readonly study: string;
  readonly title: string;
  /** The ids of its entries in `claimGroups`. */
  readonly groups: readonly string[];
  /** `label` is the `dataset` in a claim's key. `size` and `assumed` are in words. */
  readonly datasets: readonly { readonly label: string; readonly size: string; readonly assumed: readonly string[] }[];
  /** For each claim, what that study's baseline records on each of its own datasets. */
  readonly recorded: readonly {
    readonly claim: string;
    readonly dataset: string;
    readonly effect: number;
    readonly verdict: 'holds' | 'fails' | 'inconclusive';
  }[];
}

export interface StudyResults {
  readonly formatVersion: typeof RESULTS_FORMAT_VERSION;
  readonly id: string;
  readonly title: string;
  /** The paper, where there is one. */
  readonly citation?: string;
  readonly description: string;
  readonly summary?: Summary;
  /** Plain sentences computed from the results. On a page with no claims, the first is the answer. */
  readonly findings: readonly string[];
  readonly claimGroups: readonly ClaimGroup[];
  readonly claims: readonly Claim[];
  readonly retests?: readonly RetestRecord[];
  readonly tables: readonly ResultTable[];
  readonly figures: readonly Figure[];
  readonly readings: {
    readonly questions: readonly {
      readonly id: string;
      readonly question: string;
      readonly options: readonly string[];
    }[];
    readonly results: readonly ReadingResult[];
  };
  readonly assumptions: readonly string[];
  /** Declared corrections to scanned tables. */
  readonly corrections: readonly {
    readonly table: string;
    readonly cell: string;
    readonly scanned: string;
    readonly corrected: string;
    readonly reason: string;
  }[];
  readonly datasets: readonly DatasetRecord[];
  readonly methods: readonly MethodRecord[];
  /** The CSV files beside the page. */
  readonly downloads: readonly { readonly file: string; readonly description: string }[];
  readonly provenance: {
    readonly packageVersion: string;
    readonly seed: string;
    readonly replicates: number;
    readonly resamples: number;
    /** Named as the study file names them. */
    readonly inputs: readonly { readonly file: string; readonly sha256: string }[];
    /** The modules of techniques and metrics that the user added. Absent where there is none. */
    readonly plugins?: readonly { readonly name: string; readonly sha256: string }[];
    /** The study with every default filled in. */
    readonly study: unknown;
  };
}

export interface StudyRun {
  readonly results: StudyResults;
  /** The text of each CSV file, by name, in pieces. */
  readonly downloads: ReadonlyMap<string, () => Iterable<string>>;
  readonly studyFile: string;
  /** Warnings for the study's author, each with its place. */
  readonly notices?: readonly string[];
}
