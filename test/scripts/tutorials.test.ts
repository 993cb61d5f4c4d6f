import { execFileSync } from 'node:child_process';
import { chmodSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { packageRoot } from '../../runner/results/package-info.ts';
import { folderWith, hindcast, NODE_WORDS, TSX } from './support.ts';

/** A plain command runs in this process, which is several times quicker than the shell. */
async function execute(line: string, cwd: string, env: NodeJS.ProcessEnv) {
  if (!/^hindcast /.test(line) || /[|<>#$'\\]|--plugin/.test(line)) {
    return execFileSync('sh', ['-ec', line], { cwd, env, encoding: 'utf8', stdio: 'pipe' });
  }
  const [, ...words] = [...line.matchAll(/"([^"]*)"|\S+/g)].map(([word, quoted]) => quoted ?? word);
  const home = process.cwd();
  process.chdir(cwd);
  const { stdout, code } = await hindcast(...words).finally(() => process.chdir(home));
  expect(code, line).toBe(0);
  return stdout;
}

/** Writes a page's files, runs its commands and checks their output. Returns the paths within its folder. */
async function follow(page: string) {
  const at = folderWith({
    'bin/hindcast': `#!/bin/sh\nexec node "${NODE_WORDS.at(-1)}" "$@"\n`,
    'node_modules/hindcast/package.json': '{ "type": "module", "exports": "./index.js" }',
    'node_modules/hindcast/index.js': `export * from '${pathToFileURL(join(packageRoot, 'index.ts'))}';`,
  });
  chmodSync(at('bin', 'hindcast'), 0o755);
  const PATH = [at('bin'), dirname(process.execPath), process.env.PATH].join(delimiter);
  const env = { ...process.env, PATH, NODE_OPTIONS: `--import ${TSX}` };
  const manual = readFileSync(join(packageRoot, 'docs', page), 'utf8');

  let printed = '';
  for (const [, language, file, text] of manual.matchAll(/^```(\w+)(?: file=(\S+))?\n(.*?)^```/gms)) {
    if (file) writeFileSync(at(file), text);
    else if (language === 'sh') {
      printed = '';
      for (const line of text.trim().split('\n')) printed += await execute(line, at(), env);
    } else if (language === 'text')
      expect(printed.split('\n')).toEqual(expect.arrayContaining(text.trimEnd().split('\n')));
  }
  return at;
}

const shellTest = test.skipIf(process.platform === 'win32');

shellTest("the study files' example runs as printed", async () => {
  expect(existsSync((await follow('study-files.md'))('out', 'example', 'index.html'))).toBe(true);
});

shellTest('the tutorials run as printed, and print what they show', async () => {
  const at = await follow('your-data.md');
  for (const made of ['out/compare/parts/index.html', 'levels.csv', 'out/parts/results.json']) {
    expect(existsSync(at(made)), made).toBe(true);
  }
  expect(readFileSync(at('own-report', 'index.html'), 'utf8')).toContain('Halfway between the least and the greatest');
});

shellTest('the tutorial that adds a paper gives the verdicts that it works out by hand', async () => {
  const { claims } = JSON.parse(
    readFileSync((await follow('add-a-paper.md'))('out', 'averages-1970', 'results.json'), 'utf8'),
  );
  expect(claims.map(({ verdict }) => verdict)).toEqual(['reproduced', 'reproduced', 'differs', 'reproduced']);
});

shellTest("the re-tests' example runs as printed", async () => {
  expect(existsSync((await follow('retests.md'))('out', 'retest', 'depot', 'paper', 'results.json'))).toBe(true);
});

shellTest("a team's repository is made as printed", async () => {
  expect(existsSync((await follow('team-repository.md'))('.github', 'workflows', 'hindcast.yml'))).toBe(true);
});
