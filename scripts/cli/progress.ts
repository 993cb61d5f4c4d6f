import type { ProgressListener } from '../../runner/parallel/share-out.ts';
import { showStatus } from './terminal.ts';

const REDRAW_MS = 100;
const ESTIMATE_AFTER_MS = 500;
const BAR_WIDTH = 20;

function duration(milliseconds: number): string {
  const seconds = Math.ceil(milliseconds / 1000);
  return seconds < 90 ? `${seconds} s` : `${Math.round(seconds / 60)} min`;
}

/** Draws a bar with the time left, if standard error is a terminal. */
export function terminalProgress(): ProgressListener | undefined {
  if (!process.stderr.isTTY || process.env.TERM === 'dumb') return undefined;
  const histories = new Map<string, { time: number; fraction: number }[]>();
  let drawn = performance.now();
  return (label: string, fraction: number): void => {
    if (fraction >= 1) {
      histories.delete(label);
      showStatus('');
      return;
    }
    const now = performance.now();
    if (now - drawn < REDRAW_MS) return;
    drawn = now;
    const history = histories.get(label) ?? [];
    histories.set(label, history);
    history.push({ time: now, fraction });
    // The pace of the later half, since work speeds up as the compiler warms and threads join.
    const first = history[(history.length - 1) >> 1];
    const [spent, gained] = [now - first.time, fraction - first.fraction];
    const left =
      spent >= ESTIMATE_AFTER_MS && gained > 0 ? `, ${duration((spent / gained) * (1 - fraction))} left` : '';
    const bar = '#'.repeat(Math.floor(fraction * BAR_WIDTH)).padEnd(BAR_WIDTH, '-');
    showStatus(`[${bar}] ${Math.floor(fraction * 100)}%${left}  ${label}`);
  };
}

/** Shows the progress through some lines, of which about `count` are expected. */
export function* withProgress(lines: Iterable<string>, label: string, count: number): Generator<string> {
  const onProgress = terminalProgress();
  let done = 0;
  for (const line of lines) {
    onProgress?.(label, done++ / count);
    yield line;
  }
}
