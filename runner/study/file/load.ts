import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, isAbsolute, join } from 'node:path';
import { InputError } from '../../../datasets/input-error.ts';
import { readText } from '../../../datasets/read-text.ts';
import { suggest } from '../../../datasets/suggest.ts';
import type { Methods } from '../../backtest/methods.ts';
import { packageRoot } from '../../results/package-info.ts';
import { checkStudy } from './check.ts';
import { Study } from './study.ts';

const BUNDLED = join(packageRoot, 'studies');
/** A larger file that is not called .yaml is taken for data. */
const LARGEST_UNNAMED = 4 * 2 ** 20;
const FILE_NAMES = ['study.yaml', 'study.yml'];

function studyFileIn(folder: string): string | undefined {
  return FILE_NAMES.map((name) => join(folder, name)).find((file) => existsSync(file));
}

/** The ids of the studies that come with the package. */
export function bundledStudies(): string[] {
  return readdirSync(BUNDLED)
    .filter((name) => studyFileIn(join(BUNDLED, name)))
    .sort();
}

export function bundledStudyFile(id: string): string {
  return studyFileIn(join(BUNDLED, id)) as string;
}

export function findStudyFile(target: string, folder?: string): string {
  const path = folder === undefined || isAbsolute(target) ? target : join(folder, target);
  const found = existsSync(path) ? statSync(path) : undefined;
  if (found && !found.isDirectory()) return path;
  const bundled = bundledStudies();
  const file = (found && studyFileIn(path)) || (bundled.includes(target) && bundledStudyFile(target));
  if (file) return file;
  if (found) throw new InputError(`${path}  This folder has no study.yaml. Name the study file itself.`);
  throw new InputError(`There is no file, folder or bundled study "${target}". ${suggest(target, bundled)}`);
}

/** A demand file in the place of a study is a likely slip, and parsing one as YAML would tell the user nothing. */
function studyText(file: string): string {
  const isYaml = /\.ya?ml$/i.test(file);
  const text = isYaml || statSync(file).size < LARGEST_UNNAMED ? readText(file) : '';
  if (/\.retest\.yaml$|^retest\.yaml$/.test(basename(file)) && /^designs:/m.test(text)) {
    throw new InputError(`${file}  These are the re-tests of a study. Name the study file beside them.`);
  }
  if (text.includes('formatVersion') && /^\s*\{.*"(provenance|numbers)":/s.test(text) && !isYaml) {
    throw new InputError(`${file}  This holds the results of a study. Name the study's YAML file.`);
  }
  if (isYaml || text.includes('formatVersion')) return text;
  throw new InputError(
    `${file}  This is not a study file. If it holds demand, "hindcast compare" ranks techniques on it, ` +
      'and "hindcast init" writes a study for it.',
  );
}

/** From a bundled id, a folder or a YAML file. A path is relative to `folder`, if one is given. */
export function loadStudy(target: string, methods: Methods, folder?: string): Study {
  const file = findStudyFile(target, folder);
  const study = new Study(file, studyText(file));
  checkStudy(study, methods);
  return study;
}

/** All the bundled studies if none is named. */
export function loadStudies(targets: readonly string[], methods: Methods): Study[] {
  const studies = [...new Set(targets.length > 0 ? targets : bundledStudies())].map((each) => loadStudy(each, methods));
  for (const study of studies) {
    const first = studies.find(({ spec }) => spec.id === study.spec.id) as Study;
    if (first !== study) throw study.source.error(['id'], `${first.source.file} has this id too. Change one.`);
  }
  return studies;
}
