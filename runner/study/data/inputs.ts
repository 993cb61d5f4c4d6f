import { basename } from 'node:path';
import type { SuppliedForecasts } from '../../../datasets/forecasts/supplied.ts';
import { hashOfStream } from '../../../datasets/hash.ts';
import { publicDatasets } from '../../../datasets/public/catalogue.ts';
import { findPublicFile } from '../../../datasets/public/locate.ts';
import { READ_OPTIONS, type ReadOptions } from '../../../datasets/read/options.ts';
import { type DemandFile, readDemand } from '../../../datasets/read/read-demand.ts';
import type { DatasetSpec } from '../file/data-schema.ts';
import type { Study } from '../file/study.ts';
import type { Review } from '../review/review.ts';
import { type PrintedTable, readPrintedTable } from './printed-table.ts';

/** Demand files that have been read, by path and options. Studies that run together share one. */
export type DemandCache = Map<string, Promise<DemandFile>>;

export type Demand = Pick<DemandFile, 'panel' | 'decisions'>;

/** What stays the same throughout the run of a study. */
export interface RunContext {
  readonly study: Study;
  readonly inputs: Inputs;
  readonly seed: string;
  readonly dataDir?: string;
  /** For validation: the most items that an experiment is given. */
  readonly itemLimit?: number;
  /** Absent for re-tests, which are written for any data, and say for themselves what they cannot test. */
  readonly review?: Review;
}

function readOptionsOf(read: DatasetSpec['read'] = {}): ReadOptions {
  const given = READ_OPTIONS.filter(({ flag }) => read[flag] !== undefined);
  return Object.fromEntries(given.map(({ key, flag }) => [key, read[flag]]));
}

/** The files that a study reads, each read once and recorded with its hash. */
export class Inputs {
  private readonly study: Study;
  private readonly dataDir: string | undefined;
  private readonly demand: DemandCache;
  private readonly tables: Map<string, PrintedTable> = new Map();
  /** The path of each of the study's own files, by the name that the study gives it. */
  private readonly ownFiles: Map<string, string> = new Map();
  private readonly publicPaths: Map<string, Promise<string | undefined>> = new Map();

  constructor(study: Study, dataDir: string | undefined, demand: DemandCache = new Map()) {
    this.study = study;
    this.dataDir = dataDir;
    this.demand = demand;
  }

  printed(file: string): PrintedTable {
    const table = this.tables.get(file) ?? readPrintedTable(this.own(file));
    this.tables.set(file, table);
    return table;
  }

  /** The file of a dataset that has one. Undefined for public data that has not been fetched. */
  async demandFile({ file, read, public: id }: DatasetSpec): Promise<Demand | undefined> {
    if (file !== undefined) {
      return this.read(
        [file].flat().map((each) => this.own(each)),
        readOptionsOf(read),
      );
    }
    const entry = publicDatasets.find((dataset) => dataset.id === id);
    const path = entry && (await this.publicPath(entry.id));
    return entry && path ? this.read(path, entry.read) : undefined;
  }

  /** A file of forecasts, joined to the file of a dataset whose data is at hand. */
  async forecastsFile(file: string, dataset: DatasetSpec): Promise<SuppliedForecasts> {
    const { readForecasts } = await import('../../../datasets/forecasts/read-forecasts.ts');
    const demand = (await this.demandFile(dataset)) as Demand;
    return (await readForecasts(this.own(file), demand, readOptionsOf(dataset.read))).forecasts;
  }

  publicPath(id: string): Promise<string | undefined> {
    const path = this.publicPaths.get(id) ?? findPublicFile(id, this.dataDir);
    this.publicPaths.set(id, path);
    return path;
  }

  /** The study file, then all that has been read. */
  async hashes(): Promise<{ file: string; sha256: string }[]> {
    const { file } = this.study.source;
    const hashes = [];
    for (const [name, path] of this.ownFiles) hashes.push({ file: name, sha256: await hashOfStream(path) });
    for (const entry of publicDatasets) {
      if (await this.publicPaths.get(entry.id)) hashes.push({ file: entry.file, sha256: entry.sha256 });
    }
    hashes.sort((a, b) => (a.file < b.file ? -1 : 1));
    return [{ file: basename(file), sha256: await hashOfStream(file) }, ...hashes];
  }

  private own(file: string): string {
    const path = this.study.pathOf(file);
    this.ownFiles.set(file, path);
    return path;
  }

  private read(path: string | readonly string[], options: ReadOptions): Promise<DemandFile> {
    const key = JSON.stringify([path, options]);
    const file = this.demand.get(key) ?? readDemand(path, options);
    this.demand.set(key, file);
    return file;
  }
}
