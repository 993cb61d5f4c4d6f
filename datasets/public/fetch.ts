import { randomUUID } from 'node:crypto';
import { mkdir, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { hashOf } from '../hash.ts';
import type { PublicDataset } from './catalogue.ts';
import { cacheDirectory, hashOfFile } from './locate.ts';
import { type Route, routeFromEnvironment } from './proxy.ts';

type Download = Pick<PublicDataset, 'id' | 'file' | 'url' | 'sha256'>;

export interface FetchEvent {
  readonly id: string;
  readonly status: 'downloading' | 'retrying' | 'cached' | 'fetched' | 'failed';
  readonly path: string;
  /** One line, ready to print. */
  readonly message: string;
}

export interface FetchOptions {
  /** The cache by default. */
  readonly directory?: string;
  /** The time limit of one attempt, from the request to the last byte. */
  readonly timeoutMs?: number;
  readonly attempts?: number;
  readonly onEvent?: (event: FetchEvent) => void;
}

const TIMEOUT_MS = 60_000;
const ATTEMPTS = 3;
const FIRST_PAUSE_MS = 250;
/** Twenty times the largest file in the catalogue. */
const MOST_BYTES = 64 * 2 ** 20;
const PASSING_STATUSES = [408, 425, 429];

interface Failure {
  readonly cause: string;
  readonly mayPass: boolean;
}

/**
 * Downloads each file that is not already there with the right hash. One failure does not stop the others, and
 * nothing is thrown for it: the result has each file's last event, which is `cached`, `fetched` or `failed`.
 */
export async function fetchDatasets(entries: readonly Download[], options: FetchOptions = {}): Promise<FetchEvent[]> {
  const outcomes: FetchEvent[] = [];
  const route = await routeFromEnvironment();
  try {
    for (const entry of entries) outcomes.push(await fetchDataset(entry, route, options));
  } finally {
    await route.close();
  }
  return outcomes;
}

async function fetchDataset(entry: Download, route: Route, options: FetchOptions): Promise<FetchEvent> {
  const { directory = cacheDirectory(), timeoutMs = TIMEOUT_MS, attempts = ATTEMPTS, onEvent } = options;
  const path = join(directory, entry.file);

  function report(status: FetchEvent['status'], text: string): FetchEvent {
    const event = { id: entry.id, status, path, message: `${entry.id}: ${text}` };
    onEvent?.(event);
    return event;
  }

  if ((await hashOfFile(path).catch(() => undefined)) === entry.sha256) return report('cached', `already at ${path}`);
  report('downloading', `downloading ${entry.url}`);
  for (let attempt = 1; ; attempt++) {
    const result = await download(entry, route, timeoutMs);
    if (result instanceof Uint8Array) {
      return writeAtomically(path, result).then(
        () => report('fetched', `saved as ${path}`),
        (error: NodeJS.ErrnoException) =>
          report('failed', `${path} cannot be written (${error.code}). Set HINDCAST_CACHE_DIR to a writable folder.`),
      );
    }
    if (!result.mayPass || attempt >= attempts) {
      return report(
        'failed',
        `${result.cause}. ${route.remark}Try again, or download ${entry.url} yourself and save it as ${path}`,
      );
    }
    report('retrying', `${result.cause}; starting attempt ${attempt + 1} of ${attempts}`);
    await pause(FIRST_PAUSE_MS * 2 ** (attempt - 1));
  }
}

async function download({ url, sha256 }: Download, route: Route, timeoutMs: number): Promise<Uint8Array | Failure> {
  const signal = AbortSignal.timeout(timeoutMs);
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    const response = await route.fetch(url, signal);
    if (!response.ok) {
      await response.body?.cancel();
      const { status, statusText } = response;
      const cause = `the server answered ${status} ${statusText}`.trim();
      return { cause, mayPass: status >= 500 || PASSING_STATUSES.includes(status) };
    }
    for await (const chunk of response.body ?? []) {
      size += chunk.length;
      if (size > MOST_BYTES) return { cause: 'the download is far larger than the published file', mayPass: false };
      chunks.push(chunk);
    }
  } catch (error) {
    if (signal.aborted) return { cause: `the download did not finish within ${timeoutMs / 1000} s`, mayPass: true };
    if (size > 0) return { cause: `the download was cut short after ${size} bytes`, mayPass: true };
    let reason = error as NodeJS.ErrnoException;
    while (reason.cause instanceof Error) reason = reason.cause;
    return { cause: `the request failed (${reason.message || reason.code})`, mayPass: true };
  }
  const bytes = Buffer.concat(chunks);
  const found = hashOf(bytes);
  // A body that ends early without a declared length shows only here, so a wrong hash earns another attempt.
  return found === sha256 ? bytes : { cause: `the download has the SHA-256 ${found}, not ${sha256}`, mayPass: true };
}

async function writeAtomically(path: string, bytes: Uint8Array): Promise<void> {
  await mkdir(dirname(path), { recursive: true });
  const partial = `${path}.${randomUUID()}.part`;
  try {
    await writeFile(partial, bytes, { flush: true });
    await rename(partial, path);
  } finally {
    await rm(partial, { force: true });
  }
}
