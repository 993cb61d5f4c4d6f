import { mkdirSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer, type RequestListener, type Server } from 'node:http';
import { type AddressInfo, connect } from 'node:net';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { type FetchOptions, fetchDatasets } from '../../datasets/public/fetch.ts';
import { findPublicFile } from '../../datasets/public/locate.ts';
import { folder } from './support.ts';

// The first example of FIPS 180-2.
const BODY = 'abc';
const SHA256 = 'ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad';

let server: Server | undefined;
let directory: string;
let requests: number;

beforeEach(() => {
  directory = mkdtempSync(join(folder, 'cache-'));
  requests = 0;
  for (const name of Object.keys(process.env)) if (/_proxy$/i.test(name)) vi.stubEnv(name, undefined);
});

afterEach(() => {
  server?.closeAllConnections();
  server?.close();
  vi.unstubAllEnvs();
});

const whole: RequestListener = (_, response) => response.end(BODY);
const status =
  (code: number): RequestListener =>
  (_, response) =>
    response.writeHead(code).end();
const cutShort: RequestListener = (_, response) =>
  response.writeHead(200, { 'content-length': 3 }).write('a', () => setTimeout(() => response.destroy(), 50));
const stalled: RequestListener = (_, response) => response.write('a');
const saved = () => readFileSync(join(directory, 'parts.csv'), 'utf8');

/** A loopback server that gives each answer in turn, and then the last for ever. */
async function serve(...answers: RequestListener[]) {
  const started = createServer((request, response) =>
    answers[Math.min(requests++, answers.length - 1)](request, response),
  );
  server = started;
  await new Promise<void>((resolve) => started.listen(0, '127.0.0.1', resolve));
  return {
    id: 'parts',
    file: 'parts.csv',
    sha256: SHA256,
    url: `http://127.0.0.1:${(started.address() as AddressInfo).port}/parts.csv`,
  };
}

async function fetchFrom(answers: RequestListener[], options: FetchOptions = {}) {
  const statuses: string[] = [];
  const [outcome] = await fetchDatasets([await serve(...answers)], {
    directory,
    onEvent: (event) => statuses.push(event.status),
    ...options,
  });
  return { ...outcome, statuses };
}

test('a file is saved in the cache, and fetched only once', async () => {
  directory = join(directory, 'new');
  vi.stubEnv('HINDCAST_CACHE_DIR', directory);
  const entry = await serve(whole);
  expect((await fetchDatasets([entry, entry])).map((event) => event.status)).toEqual(['fetched', 'cached']);
  expect([saved(), readdirSync(directory), requests]).toEqual([BODY, ['parts.csv'], 1]);
});

test('a redirect is followed', async () => {
  const { status } = await fetchFrom([
    (_, response) => response.writeHead(302, { location: '/moved' }).end(),
    (request, response) => response.end(request.url === '/moved' ? BODY : ''),
  ]);
  expect([status, saved()]).toEqual(['fetched', BODY]);
});

test('passing faults are retried', async () => {
  const { statuses } = await fetchFrom([status(503), cutShort, whole]);
  expect([statuses, saved()]).toEqual([['downloading', 'retrying', 'retrying', 'fetched'], BODY]);
});

test.each<[string, RequestListener, RegExp, number]>([
  ['truncation', cutShort, /cut short after 1 byte/, 2],
  ['a wrong hash', (_, response) => response.end('abd'), new RegExp(`has the SHA-256 \\w{64}, not ${SHA256}`), 2],
  ['a 404', status(404), /answered 404 Not Found.*save it as .*parts.csv/, 1],
  ['a 500', status(500), /answered 500/, 2],
  ['a dropped connection', (request) => request.destroy(), /the request failed/, 2],
  ['an oversized body', (_, response) => response.end(Buffer.alloc(65 * 2 ** 20)), /far larger/, 1],
])('%s fails and leaves the old file whole', async (_, answer, message, attempts) => {
  writeFileSync(join(directory, 'parts.csv'), 'old');
  expect(await fetchFrom([answer], { attempts: 2 })).toMatchObject({
    status: 'failed',
    message: expect.stringMatching(message),
  });
  expect([saved(), readdirSync(directory), requests]).toEqual(['old', ['parts.csv'], attempts]);
});

test.each([
  ['never answers', () => {}],
  ['stalls in the body', stalled],
])('a server that %s meets the time limit', async (_, answer) => {
  const { message, statuses } = await fetchFrom([answer], { timeoutMs: 200, attempts: 2 });
  expect(message).toContain('did not finish within 0.2 s');
  expect([statuses, readdirSync(directory)]).toEqual([['downloading', 'retrying', 'failed'], []]);
});

test('a damaged file stays as it was until the new one is whole', async () => {
  writeFileSync(join(directory, 'parts.csv'), 'old');
  let midway = '';
  await fetchFrom([
    (_, response) => {
      response.write('a');
      setTimeout(() => {
        midway = saved();
        response.end('bc');
      }, 100);
    },
  ]);
  expect([midway, saved()]).toEqual(['old', BODY]);
});

test('a file that cannot be written leaves nothing behind, and does not stop the next', async () => {
  mkdirSync(join(directory, 'taken', 'inside'), { recursive: true });
  const entry = await serve(whole);
  const [first, second] = await fetchDatasets([{ ...entry, file: 'taken' }, entry], { directory });
  expect(first.message).toMatch(/cannot be written/);
  expect([second.status, readdirSync(directory).sort()]).toEqual(['fetched', ['parts.csv', 'taken']]);
});

describe('through a proxy', () => {
  /** A loopback proxy that records what it is asked. It answers plain requests itself, and tunnels to `server` alone. */
  async function proxy({ refuses = false } = {}) {
    const asked: string[] = [];
    const record = ({ method, url, headers }) =>
      asked.push(`${method} ${url} ${headers['proxy-authorization'] ?? ''}`.trim());
    const mock = createServer((request, response) => {
      record(request);
      response.end(BODY);
    }).on('connect', (request, socket) => {
      record(request);
      if (refuses) return socket.end('HTTP/1.1 407 Proxy Authentication Required\r\n\r\n');
      socket.write('HTTP/1.1 200 OK\r\n\r\n');
      const origin = connect(((server as Server).address() as AddressInfo).port, '127.0.0.1');
      socket
        .on('error', () => {})
        .pipe(origin.on('error', () => {}))
        .pipe(socket);
    });
    await new Promise<void>((resolve) => mock.listen(0, '127.0.0.1', resolve));
    onTestFinished(() => void mock.close());
    return { asked, address: `127.0.0.1:${(mock.address() as AddressInfo).port}` };
  }

  test.each([
    ['HTTP_PROXY', 'http://'],
    ['http_proxy', ''],
  ])('%s carries an http address, given with %j before it', async (name, scheme) => {
    const [{ asked, address }, entry] = [await proxy(), await serve(whole)];
    vi.stubEnv(name, scheme + address);
    await fetchDatasets([entry], { directory });
    expect([saved(), asked]).toEqual([BODY, [expect.stringContaining(new URL(entry.url).host)]]);
  });

  test('HTTPS_PROXY is asked for a tunnel, and its password is sent but never printed', async () => {
    const [{ asked, address }, entry] = [await proxy({ refuses: true }), await serve(whole)];
    vi.stubEnv('HTTPS_PROXY', `http://Aladdin:open%20sesame@${address}`);
    const [{ message }] = await fetchDatasets([{ ...entry, url: entry.url.replace('http', 'https') }], {
      directory,
      attempts: 1,
    });
    // The example of RFC 7617.
    expect(asked).toEqual([`CONNECT ${new URL(entry.url).host} Basic QWxhZGRpbjpvcGVuIHNlc2FtZQ==`]);
    expect(message).toMatch(/407.*HTTPS_PROXY/);
    expect([message.includes('sesame'), requests]).toEqual([false, 0]);
  });

  test.each([
    ['HTTP_PROXY', '127.0.0.1'],
    ['HTTP_PROXY', 'localhost, 127.0.0.1'],
    ['HTTP_PROXY', '*'],
    ['HTTPS_PROXY', ''],
  ])('%s is passed by for an http address, with NO_PROXY=%j', async (name, exempt) => {
    const { asked, address } = await proxy();
    vi.stubEnv(name, `http://${address}`).stubEnv('NO_PROXY', exempt);
    expect([(await fetchFrom([whole])).status, asked, requests]).toEqual(['fetched', [], 1]);
  });

  test.each(['socks4://127.0.0.1:1', 'http://'])('%s is refused as a proxy', async (address) => {
    vi.stubEnv('HTTP_PROXY', address);
    await expect(fetchFrom([whole])).rejects.toThrow(/HTTP_PROXY is not the address of an HTTP proxy/);
    expect(requests).toBe(0);
  });
});

describe('findPublicFile', () => {
  test('finds nothing in an empty folder', async () => {
    expect(await findPublicFile('raf', directory)).toBeUndefined();
  });

  test('looks in the given folder, else HINDCAST_DATA_DIR, else the cache, and verifies what it finds', async () => {
    writeFileSync(join(directory, 'auto.csv'), BODY);
    vi.stubEnv('HINDCAST_CACHE_DIR', directory);
    vi.stubEnv('HINDCAST_DATA_DIR', '');
    await expect(findPublicFile('auto')).rejects.toThrow(new RegExp(`SHA-256 is ${SHA256}.*Run "hindcast fetch"`));
    vi.stubEnv('HINDCAST_DATA_DIR', folder);
    expect(await findPublicFile('auto')).toBeUndefined();
    await expect(findPublicFile('auto', directory)).rejects.toThrow(/not the published file.*Replace it with/);
  });

  test('refuses an unknown dataset, and a file in place of a folder', async () => {
    await expect(findPublicFile('carpart')).rejects.toThrow('Did you mean "carparts"?');
    writeFileSync(join(directory, 'file'), '');
    await expect(findPublicFile('raf', join(directory, 'file'))).rejects.toThrow(/not a folder/);
  });
});
