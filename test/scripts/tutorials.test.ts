import { execFileSync } from 'node:child_process';
import { chmodSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { packageRoot } from '../../runner/package-info.ts';
import { folderWith, NODE_WORDS, TSX } from './support.ts';

test.skipIf(process.platform === 'win32')('the tutorials run as printed, and print what they show', () => {
  const at = folderWith({
    'bin/hindcast': `#!/bin/sh\nexec node "${NODE_WORDS.at(-1)}" "$@"\n`,
    'node_modules/hindcast/package.json': '{ "type": "module", "exports": "./index.js" }',
    'node_modules/hindcast/index.js': `export * from '${pathToFileURL(join(packageRoot, 'index.ts'))}';`,
  });
  chmodSync(at('bin', 'hindcast'), 0o755);
  const PATH = [at('bin'), dirname(process.execPath), process.env.PATH].join(delimiter);
  const env = { ...process.env, PATH, NODE_OPTIONS: `--import ${TSX}` };
  const manual = readFileSync(join(packageRoot, 'docs', 'your-data.md'), 'utf8');

  let printed = '';
  for (const [, language, file, text] of manual.matchAll(/^```(\w+)(?: file=(\S+))?\n(.*?)^```/gms)) {
    if (file) writeFileSync(at(file), text);
    else if (language === 'sh')
      printed = execFileSync('sh', ['-ec', text], { cwd: at(), env, encoding: 'utf8', stdio: 'pipe' });
    else expect(printed.split('\n')).toEqual(expect.arrayContaining(text.trimEnd().split('\n')));
  }
  for (const made of ['out/compare/parts/index.html', 'levels.csv', 'out/parts/results.json']) {
    expect(existsSync(at(made)), made).toBe(true);
  }
  expect(readFileSync(at('own-report', 'index.html'), 'utf8')).toContain('Halfway between the least and the greatest');
});
