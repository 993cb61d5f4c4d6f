import { CommanderError } from 'commander';
import { InputError } from '../../datasets/input-error.ts';
import { notice } from './terminal.ts';

export const EXIT = { drift: 1, badInput: 2, failure: 3, interrupted: 130, terminated: 143 } as const;

function stop(code: number, message: string): never {
  notice(message);
  process.exit(code);
}

/** Ends the process with one message, and the exit code that goes with the kind of error. */
export function reportFailure(error: unknown): void {
  if (error instanceof CommanderError) {
    // Commander has already printed its help or its complaint.
    process.exitCode = error.exitCode === 0 ? 0 : EXIT.badInput;
    return;
  }
  if (error instanceof InputError) stop(EXIT.badInput, error.message);
  const { message, stack } = error instanceof Error ? error : new Error(String(error));
  stop(EXIT.failure, process.env.HINDCAST_DEBUG && stack ? stack : `hindcast failed: ${message}`);
}

export function guardProcess(): void {
  process.on('SIGINT', () => stop(EXIT.interrupted, 'Interrupted. Any earlier report is left whole.'));
  process.on('SIGTERM', () => stop(EXIT.terminated, 'Terminated. Any earlier report is left whole.'));
  // Node's own exit code for an uncaught error is 1, which here means drift.
  process.on('uncaughtException', reportFailure);
  process.stdout.on('error', ({ code }: NodeJS.ErrnoException) => {
    if (code === 'EPIPE') process.exit();
    const cause = code === 'ENOSPC' ? 'the disk is full' : code;
    stop(EXIT.failure, `Standard output cannot be written (${cause}), so it is incomplete.`);
  });
  // Notices that nobody reads are no reason to stop the work.
  process.stderr.on('error', () => {});
}
