/** A study's figures and tables, open or folded. */

import type { Figure, ResultTable, StudyResults, TableOrFigure } from '../../runner/results/study-results.ts';
import { COLUMN, type Drawing } from '../charts/draw.ts';
import { distinct } from '../group-by.ts';
import { anchor, fileLink } from '../links.ts';
import { markExhibit, reconstructionMarker } from '../reconstructions.ts';
import { type Room, textHeight } from '../room.ts';
import { tableView } from '../table-view.ts';
import { evidenceTermsFor } from '../vocabulary.ts';

const TABLE_SECTIONS = [
  { id: 'results', title: 'Results' },
  { id: 'tests', title: 'Tests of significance' },
  { id: 'inputs', title: 'Inputs and exclusions' },
] as const;

/** What the first screen has for a figure's panels, in pixels. */
export const LEAD = { width: 680, height: 460 };

export interface Page {
  readonly results: StudyResults;
  /** The most rows that a table shows. */
  readonly limit: number;
}

export interface DrawnFigure {
  readonly figure: Figure;
  readonly drawing: Drawing;
}

function exhibitView({ results, limit }: Page, exhibit: TableOrFigure, totalRows: number, decimals?: number): object {
  // Without a paper, "original" and "independent" mean nothing: the data is simply the reader's own.
  const isLabelled = results.claims.length > 0 || exhibit.evidence === 'surrogate' || exhibit.evidence === 'sample';
  const mark = reconstructionMarker(results, exhibit.evidence);
  return {
    ...exhibit,
    // A caption says what the data shows, which nobody can check without the data.
    caption: exhibit.notRun ? '' : exhibit.caption,
    evidence: isLabelled ? evidenceTermsFor(results.claims)[exhibit.evidence] : undefined,
    file: `${results.id}-${exhibit.id}${exhibit.evidence === 'surrogate' ? '-synthetic' : ''}`,
    data: exhibit.data.rows.length > 0 ? tableView(exhibit.data, totalRows, limit, mark, decimals) : undefined,
  };
}

function figureView(page: Page, { figure, drawing }: DrawnFigure, number: number): object {
  return {
    ...exhibitView(page, figure, figure.data.rows.length),
    ...drawing,
    notes: distinct([...drawing.notes, ...figure.notes]),
    anchor: anchor('figure', figure.id),
    number,
  };
}

/** How many panels stand in a line, and how tall the line is. */
function lineOf({ panels, sharesRows }: Drawing, column: number): { abreast: number; height: number } {
  const widest = Math.max(...panels.map(({ width }) => width));
  return {
    abreast: sharesRows ? panels.length : Math.max(1, Math.floor(column / widest)),
    height: 30 + Math.max(...panels.map(({ height }) => height)),
  };
}

/** The figure that opens a page shows the panels that fit on the first screen, and folds the rest. */
export function leadFigureView(page: Page, drawn: DrawnFigure): object {
  const { panels } = drawn.drawing;
  const { abreast, height } = lineOf(drawn.drawing, LEAD.width);
  const fitting = abreast * Math.max(1, Math.floor(LEAD.height / height));
  return { ...figureView(page, drawn, 1), panels: panels.slice(0, fitting), morePanels: panels.slice(fitting) };
}

function figureHeight({ figure, drawing }: DrawnFigure): number {
  const { abreast, height } = lineOf(drawing, COLUMN);
  const plots = Math.ceil(drawing.panels.length / abreast) * height;
  return 140 + plots + textHeight(figure.caption, [...drawing.notes, ...figure.notes].join(' '));
}

/** Figures open while there is room. One that lacks its data is folded with the rest. */
export function figureSection(
  page: Page,
  figures: readonly DrawnFigure[],
  first: number,
  room: Room,
): object | undefined {
  if (figures.length === 0) return undefined;
  const isShown = figures.map((each) => each.drawing.panels.length > 0 && room.take(figureHeight(each)));
  const [shown, folded] = [true, false].map((wanted) => figures.filter((_, index) => isShown[index] === wanted));
  const views = [...shown, ...folded].map((each, index) => figureView(page, each, first + index));
  return { shown: views.slice(0, shown.length), folded: views.slice(shown.length) };
}

function tableHeight({ data, caption, notes }: ResultTable): number {
  return 190 + 27 * data.rows.length + textHeight(caption, notes.join(' '));
}

/** Headline tables are open while there is room. So are all tables of results, on a page with no claims. */
export function tableSections(page: Page, room: Room): { open: object[]; sections: object[] } {
  const { results } = page;
  const ordered = TABLE_SECTIONS.flatMap(({ id }) => results.tables.filter(({ section }) => section === id));
  const open = ordered.filter(
    (table) =>
      (table.headline || (results.claims.length === 0 && table.section === 'results')) && room.take(tableHeight(table)),
  );
  const folded = ordered.filter((table) => !open.includes(table));
  const viewOf = (table: ResultTable): object => ({
    ...exhibitView(page, markExhibit(table, results), table.totalRows, table.decimals),
    anchor: anchor('table', table.id),
    number: [...open, ...folded].indexOf(table) + 1,
    download: table.download && fileLink(table.download),
  });
  return {
    open: open.map(viewOf),
    sections: TABLE_SECTIONS.map(({ id, title }) => ({
      id,
      title,
      tables: folded.filter(({ section }) => section === id).map(viewOf),
    })).filter(({ tables }) => tables.length > 0),
  };
}
