import { listed } from '../datasets/read/wording.ts';
import {
  EVIDENCE,
  type MethodRecord,
  type ResultTable,
  type StudyResults,
  type TableOrFigure,
} from '../runner/results/study-results.ts';
import { type Drawing, drawChart } from './charts/draw.ts';
import { claimGroupView } from './claim-group-view.ts';
import { count } from './format.ts';
import { distinct, groupBy } from './group-by.ts';
import { anchor, fileLink } from './links.ts';
import { byStanding, outcomeInWords, standingOf } from './main-points.ts';
import { readingViews } from './readings-view.ts';
import { markExhibit, reconstructionMarker } from './reconstructions.ts';
import { tableView } from './table-view.ts';
import { notRunNotice, scores, untestableCount, verdictsIn } from './tally.ts';
import { renderTemplate } from './templates.ts';
import { EVIDENCE_TERMS } from './vocabulary.ts';

const PAGE_BYTES = 2_000_000;
/** The most rows that a table shows and shapes that a chart draws. Each is tried in turn until the page fits. */
const LIMITS = [
  { rows: 2000, shapes: 2500 },
  { rows: 450, shapes: 2500 },
  { rows: 120, shapes: 2500 },
  { rows: 120, shapes: 500 },
  { rows: 20, shapes: 150 },
];
const MOST_OPEN_DOWNLOADS = 8;
const TABLE_SECTIONS = [
  { id: 'results', title: 'Results' },
  { id: 'tests', title: 'Tests of significance' },
  { id: 'inputs', title: 'Inputs and exclusions' },
] as const;

interface Page {
  readonly results: StudyResults;
  readonly limit: number;
}

function claimSections({ results, limit }: Page): object {
  const claimsOf = groupBy(results.claims, (claim) => claim.group);
  const groups = results.claimGroups.map((group) => ({ group, claims: claimsOf.get(group.id) ?? [] }));
  const sectionOf = groupBy(
    groups.filter(({ claims }) => claims.length > 0),
    ({ group, claims }) => (untestableCount(claims) === claims.length ? 'untestable' : group.evidence),
  );
  const views = [...EVIDENCE, 'untestable' as const]
    .flatMap((section) => sectionOf.get(section) ?? [])
    .map(({ group, claims }, index) => {
      const mark = reconstructionMarker(results, group.evidence);
      return {
        ...claimGroupView(group, claims, { number: index + 1, mark, limit }),
        standing: standingOf(claims),
        outcome: outcomeInWords(group, claims, mark),
      };
    });
  const tested = views.filter((view) => !view.untestable);
  return {
    headlines: byStanding(
      results.claimGroups.flatMap(({ id }) => views.filter((view) => view.id === id && view.headline)),
    ),
    disagreements: views.filter((view) => !view.headline && view.counts.some(({ id }) => id === 'differs')),
    scores: scores(results.claims).filter(({ total }) => total > 0),
    notRun: notRunNotice(results.claims),
    untestableCount: untestableCount(results.claims),
    verdicts: verdictsIn(results.claims),
    evidenceSections: [...groupBy(tested, (view) => view.evidence)].map(([evidence, groups]) => ({ evidence, groups })),
    untestableGroups: views.filter((view) => view.untestable),
  };
}

function exhibitView({ results, limit }: Page, exhibit: TableOrFigure, totalRows: number): object {
  // Without a paper, "original" and "independent" mean nothing: the data is simply the reader's own.
  const isLabelled = results.claims.length > 0 || exhibit.evidence === 'surrogate' || exhibit.evidence === 'sample';
  const mark = reconstructionMarker(results, exhibit.evidence);
  return {
    ...exhibit,
    // A caption says what the data shows, which nobody can check without the data.
    caption: exhibit.notRun ? '' : exhibit.caption,
    evidence: isLabelled ? EVIDENCE_TERMS[exhibit.evidence] : undefined,
    file: `${results.id}-${exhibit.id}${exhibit.evidence === 'surrogate' ? '-synthetic' : ''}`,
    data: exhibit.data.rows.length > 0 ? tableView(exhibit.data, totalRows, limit, mark) : undefined,
  };
}

function tableSections(page: Page): object[] {
  const inSection = (section: string): ResultTable[] =>
    page.results.tables.filter((table) => table.section === section);
  const ordered = TABLE_SECTIONS.flatMap(({ id }) => inSection(id));
  return TABLE_SECTIONS.map((section) => ({
    ...section,
    tables: inSection(section.id).map((table) => ({
      ...exhibitView(page, markExhibit(table, page.results), table.totalRows),
      anchor: anchor('table', table.id),
      number: ordered.indexOf(table) + 1,
      folded: section.id === 'inputs',
      download: table.download && fileLink(table.download),
    })),
  })).filter(({ tables }) => tables.length > 0);
}

function otherNames({ name, labels = [] }: MethodRecord): string[] {
  return labels.filter((label) => label.toLowerCase().replaceAll(' ', '-') !== name);
}

function backMatter({ results }: Page): object {
  const { provenance, datasets, methods, claims } = results;
  return {
    datasets: datasets.map((dataset) => ({
      ...dataset,
      evidence: claims.length > 0 || dataset.evidence === 'surrogate' ? EVIDENCE_TERMS[dataset.evidence] : undefined,
      size: dataset.size && `${count(dataset.size.items, 'item')} over ${count(dataset.size.periods, 'period')}`,
    })),
    methodLists: [...groupBy(methods, (method) => method.kind)].map(([kind, entries]) => ({
      title: kind === 'technique' ? 'Techniques' : 'Measures',
      entries: entries.map((entry) => ({ ...entry, calledHere: entry.reconstruction && listed(otherNames(entry)) })),
    })),
    downloads: results.downloads.map((download) => ({ ...download, link: fileLink(download.file) })),
    fewDownloads: results.downloads.length <= MOST_OPEN_DOWNLOADS,
    replicates: datasets.some((dataset) => dataset.evidence === 'surrogate') ? provenance.replicates : undefined,
  };
}

/** A study's page, for `<id>/index.html`. It links to the front page above it unless it is `standalone`. */
export async function renderStudyPage(results: StudyResults, options: { standalone?: boolean } = {}): Promise<string> {
  const figures = results.figures.map((figure) => markExhibit(figure, results));
  const { stringify } = await import('yaml');
  const settings = results.provenance.study
    ? stringify(results.provenance.study, { aliasDuplicateObjects: false })
    : '';
  const drawings = new Map<number, Drawing[]>();

  let html = '';
  for (const { rows: limit, shapes } of LIMITS) {
    const page = { results, limit };
    const drawn =
      drawings.get(shapes) ?? (await Promise.all(figures.map(({ chart, data }) => drawChart(chart, data, shapes))));
    drawings.set(shapes, drawn);
    html = renderTemplate('study-page', {
      ...results,
      ...claimSections(page),
      ...backMatter(page),
      settings: settings.length < PAGE_BYTES / 10 ? settings : 'They are too long for this page: see results.json.',
      claimsTitle: results.citation ? 'Published against ours' : 'The claims',
      standalone: options.standalone,
      version: results.provenance.packageVersion,
      paragraphs: results.description.split(/\n\s*\n/).filter(Boolean),
      hasOpening: results.findings.length + results.claims.length > 0,
      hasAssumptions: results.assumptions.length + results.corrections.length > 0,
      figures: figures.map((figure, index) => ({
        ...exhibitView(page, figure, figure.data.rows.length),
        ...drawn[index],
        notes: distinct([...drawn[index].notes, ...figure.notes]),
        anchor: anchor('figure', figure.id),
        number: index + 1,
      })),
      tableSections: tableSections(page),
      readingResults: readingViews(results, limit),
    });
    if (Buffer.byteLength(html) < PAGE_BYTES) break;
  }
  return html;
}

export function renderStandalonePage(results: StudyResults): Promise<string> {
  return renderStudyPage(results, { standalone: true });
}
