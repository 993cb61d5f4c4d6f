import { statSync } from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';
import { InputError } from '../../datasets/input-error.ts';
import type { EngineOptions } from '../../runner/backtest/engine.ts';
import { filesReadBy } from '../../runner/study/file/files-read.ts';
import { bundledStudies, findStudyFile } from '../../runner/study/file/load.ts';
import { notice } from './terminal.ts';

export interface WatchFlags extends Pick<EngineOptions, 'plugins'> {
  readonly watch?: boolean;
  readonly plugin?: readonly string[];
}

/** Looking again and again, unlike listening, survives editors that replace a file, and network drives. */
const LOOK_EVERY_MS = 200;

function stateOf(files: readonly string[]): string {
  const states = files.map((file) => {
    try {
      const { mtimeMs, size, ino } = statSync(file);
      return [mtimeMs, size, ino];
    } catch {
      return 'absent';
    }
  });
  return states.join();
}

/** Waits for a change, and then for the files to lie still, as a large export is a while in the writing. */
async function changeFrom(state: string, files: readonly string[]): Promise<void> {
  for (let latest = state; ; ) {
    await pause(LOOK_EVERY_MS);
    const now = stateOf(files);
    if (now !== state && now === latest) return;
    latest = now;
  }
}

/** Does some work once, or with `watch` after every change to the studies' files, until the process is stopped. */
export async function watching<Flags extends WatchFlags>(
  targets: readonly string[],
  flags: Flags,
  work: (flags: Flags) => Promise<void>,
): Promise<void> {
  if (!flags.watch) return work(flags);
  const studies = (targets.length > 0 ? targets : bundledStudies()).map((target) => findStudyFile(target));
  const { loadAloud } = await import('./plugins.ts');
  for (let { plugins } = flags; ; plugins = undefined) {
    const files = [...new Set([...studies.flatMap((study) => [...filesReadBy(study)]), ...(flags.plugin ?? [])])];
    const state = stateOf(files);
    try {
      await work({ ...flags, plugins: plugins ?? (await loadAloud(flags.plugin ?? [])) });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      notice(error.message);
    }
    notice('Watching for changes. Ctrl-C stops.\n');
    await changeFrom(state, files);
  }
}
