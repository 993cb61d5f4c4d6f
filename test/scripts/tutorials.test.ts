import { execFileSync } from 'node:child_process';
import { chmodSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { packageRoot } from '../../runner/results/package-info.ts';
import { folderWith, NODE_WORDS, TSX } from './support.ts';

/** Writes a page's files, runs its commands and checks their output. Returns the paths within its folder. */
function follow(page: string) {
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
    else if (language === 'sh')
      printed = execFileSync('sh', ['-ec', text], { cwd: at(), env, encoding: 'utf8', stdio: 'pipe' });
    else if (language === 'text')
      expect(printed.split('\n')).toEqual(expect.arrayContaining(text.trimEnd().split('\n')));
  }
  return at;
}

const shellTest = test.skipIf(process.platform === 'win32');

shellTest("the study files' example runs as printed", () => {
  expect(existsSync(follow('study-files.md')('out', 'example', 'index.html'))).toBe(true);
});

shellTest('the tutorials run as printed, and print what they show', () => {
  const at = follow('your-data.md');
  for (const made of ['out/compare/parts/index.html', 'levels.csv', 'out/parts/results.json']) {
    expect(existsSync(at(made)), made).toBe(true);
  }
  expect(readFileSync(at('own-report', 'index.html'), 'utf8')).toContain('Halfway between the least and the greatest');
});
