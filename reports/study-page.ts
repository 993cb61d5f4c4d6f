import type { Figure, StudyResults } from '../runner/results/study-results.ts';
import { answerOf } from './answer/answer.ts';
import { missingDataNotice } from './answer/missing-data.ts';
import { scorecardOf } from './answer/scorecard.ts';
import { drawChart } from './charts/draw.ts';
import { dotPlotView, howToRead } from './dots/dot-plot.ts';
import { glossaryOf } from './glossary.ts';
import { markExhibit } from './reconstructions.ts';
import { retestAnswers } from './retest/answer.ts';
import { isRetest } from './retest/page.ts';
import { retestHeight, retestView } from './retest/table.ts';
import { Room, textHeight } from './room.ts';
import { backMatter } from './study/back-matter.ts';
import { claimSections } from './study/claim-sections.ts';
import { type DrawnFigure, figureSection, LEAD, leadFigureView, tableSections } from './study/exhibits.ts';
import { leadChartOf } from './study/lead-chart.ts';
import { readingViews } from './study/readings-view.ts';
import { renderTemplate } from './templates.ts';

const PAGE_BYTES = 2_000_000;
/** The most rows that a table shows and shapes that a chart draws. Each is tried in turn until the page fits. */
const LIMITS = [
  { rows: 2000, shapes: 2500 },
  { rows: 450, shapes: 2500 },
  { rows: 120, shapes: 2500 },
  { rows: 120, shapes: 500 },
  { rows: 20, shapes: 150 },
];
/** In pixels: the first screen, with the headings and folds that every page has. */
const FRAME = 1900;
/** On a page with no claims, as many characters of findings stand beside the chart. */
const BESIDE_CHART = 900;
const MOST_PARAGRAPHS = 5;

async function draw(figure: Figure, results: StudyResults, shapes: number, column?: number): Promise<DrawnFigure> {
  const marked = markExhibit(figure, results);
  return { figure: marked, drawing: await drawChart(marked.chart, marked.data, shapes, column) };
}

/** With no claims, the first finding is the answer, and the next few stand where the conclusions would. */
function findingsOf({ findings, claims }: StudyResults): { beside: string[]; below: string[] } {
  if (claims.length > 0) return { beside: [], below: [...findings] };
  const rest = findings.slice(1);
  const beside = rest.filter((_, index) => rest.slice(0, index + 1).join('').length <= BESIDE_CHART);
  return { beside, below: rest.slice(beside.length) };
}

/** Text is shown ahead of the evidence, so only its first few paragraphs may take room. */
function prose(paragraphs: readonly string[], room: Room): object | undefined {
  if (paragraphs.length === 0) return undefined;
  const { shown } = room.split(paragraphs.slice(0, MOST_PARAGRAPHS), (text) => textHeight(text));
  return { shown, folded: paragraphs.slice(shown.length) };
}

/** A study's page, for `<id>/index.html`. It links to the front page above it unless it is `standalone`. */
export async function renderStudyPage(results: StudyResults, options: { standalone?: boolean } = {}): Promise<string> {
  const answer = answerOf(results);
  const lead = isRetest(results) ? undefined : leadChartOf(results, answer);
  const leadFigure = lead && 'figure' in lead ? lead.figure : undefined;
  const figures = [leadFigure ?? [], results.figures.filter((figure) => figure !== leadFigure)].flat();
  const { beside, below } = findingsOf(results);
  const scorecard = scorecardOf(results, answer);
  const opening = {
    question: results.summary?.question,
    concluded: answer.main?.says,
    sentences: answer.sentences,
    missing: missingDataNotice([results]),
    plot: lead &&
      'blocks' in lead && { title: lead.title, blocks: dotPlotView(lead.blocks), key: howToRead(lead.blocks) },
    scorecard,
    beside,
  };
  const paragraphs = results.description.split(/\n\s*\n/).filter(Boolean);
  const retests = retestAnswers([results]);
  const fixed = {
    ...results,
    isRetest: isRetest(results),
    retests: retests.map((each) => retestView(each, () => '')),
    ...backMatter(results),
    glossary: glossaryOf(results.claims),
    standalone: options.standalone,
  };
  const drawings = new Map<number, DrawnFigure[]>();

  let html = '';
  for (const { rows: limit, shapes } of LIMITS) {
    const page = { results, limit };
    const drawn =
      drawings.get(shapes) ??
      (await Promise.all(
        figures.map((each) => draw(each, results, shapes, each === leadFigure ? LEAD.width : undefined)),
      ));
    drawings.set(shapes, drawn);
    const room = new Room(FRAME + retestHeight(retests));
    html = renderTemplate('study-page', {
      ...fixed,
      version: results.provenance.packageVersion,
      opening: { ...opening, figure: leadFigure && leadFigureView(page, drawn[0]) },
      paragraphs: prose(paragraphs, room),
      findings: prose(below, room),
      ...claimSections(results, answer, limit, room),
      tables: tableSections(page, room),
      figures: figureSection(page, drawn.slice(leadFigure ? 1 : 0), leadFigure ? 2 : 1, room),
      readingResults: readingViews(results, limit),
    });
    if (Buffer.byteLength(html) < PAGE_BYTES) break;
  }
  return html;
}

export interface PageTask {
  readonly results: StudyResults;
  readonly standalone?: boolean;
}

export type Render = (task: PageTask) => Promise<string>;

/** In the form that a thread can be given. */
export function renderPage({ results, standalone }: PageTask): Promise<string> {
  return renderStudyPage(results, { standalone });
}
