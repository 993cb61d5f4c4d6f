import { existsSync, mkdirSync, statSync, writeFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { InputError } from '../../datasets/input-error.ts';
import { idFromName } from '../../runner/results/names.ts';
import { type DemandFlags, nameOf, pathsOf, readAloud, shellWord } from '../cli/demand-file.ts';
import { notice, print } from '../cli/terminal.ts';
import { hasHindcastInstalled, isWithin, repositoryOf, workflowFor } from '../init/repository.ts';
import { studyText } from '../init/study-text.ts';

interface InitFlags extends DemandFlags {
  readonly out?: string;
  readonly retest?: boolean;
  readonly workflow?: boolean;
}

interface NewFile {
  readonly path: string;
  /** What to do where it cannot be written. */
  readonly cure: string;
}

function taken({ path, cure }: NewFile): InputError {
  return new InputError(`${path}  This file exists, and init never overwrites. ${cure}`);
}

function create(file: NewFile, text: string): void {
  try {
    mkdirSync(dirname(file.path), { recursive: true });
    writeFileSync(file.path, text, { flag: 'wx' });
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (code === 'EEXIST' && syscall === 'open') throw taken(file);
    if (syscall !== 'open' && syscall !== 'mkdir') throw error;
    throw new InputError(`${file.path}  This file cannot be created (${code}). ${file.cure}`);
  }
  print(resolve(file.path));
}

function adviceOn(file: string, out: string, { retest, workflow }: InitFlags): string[] {
  const repository = repositoryOf(out);
  return [
    !isWithin(repository, file) &&
      `${file} lies outside ${repository}, so a copy of that folder will not hold it. Move it in, and change "file".`,
    `Run it with: hindcast run ${shellWord(out)}`,
    !retest && `To put the papers' conclusions to this demand, remove the # before "retest:" in it.`,
    !workflow && 'To publish the report on each commit with GitHub Actions, repeat this command with --workflow.',
    workflow && 'The workflow publishes the report, which names your parts, on GitHub Pages. That is usually public.',
    workflow &&
      !hasHindcastInstalled(repository) &&
      `It needs hindcast in ${resolve(repository, 'package-lock.json')}: install it there with npm, and commit that.`,
  ].filter((line) => typeof line === 'string');
}

/** A study runs again and again, so it needs what is piped in as a file. */
async function keepInput(study: string): Promise<string> {
  const path = `${study.replace(/(?:\.study)?\.ya?ml$/i, '')}.data`;
  try {
    mkdirSync(dirname(path), { recursive: true });
    await writeFile(path, process.stdin, { flag: 'wx' });
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new InputError(`${path}  Standard input cannot be saved here (${code}). Give another path with --out.`);
  }
  notice(`Standard input is saved as ${path}.`);
  return path;
}

export async function init(file: string, flags: InitFlags): Promise<void> {
  const { out = `${idFromName(nameOf(file))}.study.yaml` } = flags;
  if (/\.ya?ml$/i.test(file)) {
    throw new InputError(
      `${file}  Give a demand file here, and name the study with --out: hindcast init parts.csv --out ${shellWord(file)}`,
    );
  }
  const study = { path: out, cure: 'Give another path with --out.' };
  const workflow = flags.workflow && {
    ...workflowFor(out),
    cure: 'Edit or remove what is there, or leave out --workflow.',
  };
  const keepsStudy = workflow && !flags.retest && existsSync(out) && statSync(out).isFile();
  if (existsSync(out) && !keepsStudy) throw taken(study);
  if (workflow && existsSync(workflow.path)) throw taken(workflow);
  const kept = !keepsStudy && pathsOf(file, flags).includes('-') ? await keepInput(out) : '-';
  const files = pathsOf(file, flags).map((path) => (path === '-' ? kept : path));
  if (keepsStudy) notice(`${out} exists, and is left as it is.`);
  else create(study, studyText(files, out, flags, await readAloud(files[0], { ...flags, moreFiles: files.slice(1) })));
  if (workflow) create(workflow, workflow.text);
  for (const line of adviceOn(files[0], out, { ...flags, retest: flags.retest || keepsStudy })) notice(line);
}
