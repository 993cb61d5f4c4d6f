import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { gathered } from './gathered.ts';

export interface Change {
  readonly path: string;
  /** The new text. Without it, the file is removed. */
  readonly chunks?: () => Iterable<string> | Promise<Iterable<string>>;
}

const STAGE_PREFIX = '.hindcast-staging-';
const STAGE_NAME = /^\.hindcast-staging-(\d+)-\w{6}$/;
const CAUSES: Readonly<Record<string, string>> = {
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'a file is over the size limit',
  EBUSY: 'a file is open in another program',
};

/**
 * Makes all the changes, or none. Every file is first written to a hidden folder in `directory`. Only then are they
 * renamed into place, in order and without yielding, so that no signal handler can come between two of them.
 */
export async function publish(directory: string, changes: readonly Change[]): Promise<void> {
  let stage: string | undefined;
  const discard = (): void => {
    if (stage) rmSync(stage, { recursive: true, force: true, maxRetries: 3 });
  };
  process.once('exit', discard);
  try {
    mkdirSync(directory, { recursive: true });
    removeAbandonedStages(directory);
    stage = mkdtempSync(join(directory, `${STAGE_PREFIX}${process.pid}-`));
    for (const [index, { chunks }] of changes.entries()) {
      if (chunks) await writeFile(join(stage, `${index}.new`), gathered(await chunks()));
    }
    moveIntoPlace(stage, changes);
  } catch (error) {
    const { code, syscall, message } = error as NodeJS.ErrnoException;
    if (!code || !syscall) throw error;
    const outcome = `The report cannot be written to ${directory}: ${CAUSES[code] ?? message}.`;
    throw new Error(`${outcome} Any earlier report is left whole.`, { cause: error });
  } finally {
    process.off('exit', discard);
    discard();
  }
}

function moveIntoPlace(stage: string, changes: readonly Change[]): void {
  const moved: [string, string][] = [];
  const move = (from: string, to: string): void => {
    renameSync(from, to);
    moved.push([from, to]);
  };
  for (const { path } of changes) mkdirSync(dirname(path), { recursive: true });
  try {
    for (const [index, { path, chunks }] of changes.entries()) {
      if (existsSync(path)) move(path, join(stage, `${index}.old`));
      if (chunks) move(join(stage, `${index}.new`), path);
    }
  } catch (error) {
    for (const [from, to] of moved.reverse()) renameSync(to, from);
    throw error;
  }
}

/** A run that was killed outright could not remove its own. */
function removeAbandonedStages(directory: string): void {
  for (const name of readdirSync(directory)) {
    const owner = STAGE_NAME.exec(name)?.[1];
    if (owner && !isRunning(Number(owner))) rmSync(join(directory, name), { recursive: true, force: true });
  }
}

function isRunning(processId: number): boolean {
  try {
    return process.kill(processId, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}
