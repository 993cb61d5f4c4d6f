/**
 * The build's last step. Node takes about a millisecond to load a module, and a command needs hundreds, so the entry
 * files that `tsc` wrote are pointed at a few large ones. The code runs the same without this step.
 */

import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, posix, relative, sep } from 'node:path';
import Handlebars from 'handlebars';
import { build, type Plugin } from 'rolldown';
import { COMPILE_OPTIONS, templateTexts } from '../reports/template-files.ts';
import { packageRoot } from '../runner/results/package-info.ts';

const BUNDLE = 'bundle';
const manifest = JSON.parse(readFileSync(join(packageRoot, 'package.json'), 'utf8'));
const exported = Object.values<{ default?: string }>(manifest.exports).flatMap((entry) => entry.default ?? []);
/** All are bundled together, so that a plugin, a thread and a command share one copy of each module. */
const ENTRIES = [...exported, manifest.bin.hindcast, 'dist/runner/worker.js', 'dist/reports/page-tasks.js'].map(
  (file: string) => posix.relative('dist', file).replace(/\.js$/, ''),
);
/** Each is hundreds of modules by itself. They are still loaded only when called. */
const STDLIB = Object.keys(manifest.dependencies).filter((name) => name.startsWith('@stdlib/'));
const dir = join(packageRoot, 'dist', BUNDLE);

/** Keeps `import.meta.url` meaning the place where `tsc` put the module. */
const keepPlaces: Plugin = {
  name: 'keep-places',
  transform(code: string, path: string): string {
    const place = relative(packageRoot, path).replaceAll(sep, '/').replace(/\.ts$/, '.js');
    return code
      .replaceAll('import.meta.url', `new URL('../${place}', import.meta.url).href`)
      .replace(/lazily\('@stdlib\/([\w-]+)'\)/g, `lazily('../../${BUNDLE}/$1.cjs')`);
  },
};

/** Compiling the templates takes longer than all else that a page needs, so it is done here, once. */
const precompileTemplates: Plugin = {
  name: 'precompile-templates',
  load(path: string): string | undefined {
    if (basename(path) !== 'compiled-templates.ts') return undefined;
    const entries = templateTexts().map(
      ([name, text]) => `'${name}': handlebars.template(${Handlebars.precompile(text, COMPILE_OPTIONS)})`,
    );
    return `import { createRequire } from 'node:module';
      export const handlebars = createRequire(import.meta.url)('handlebars/dist/handlebars.runtime.min.js').create();
      export const templates = { ${entries.join(', ')} };`;
  },
};

/** Each with all that it imports: what every command needs, and then the reader, the techniques and the backtest. */
const groups = [
  { name: 'start', test: /scripts[\\/]cli[\\/](program|exit)\.ts$/, priority: 2 },
  { name: 'core', test: /scripts[\\/]commands[\\/]compare\.ts$/, priority: 1 },
];

/** Every distinct licence and notice of the stdlib packages that some modules belong to. */
function licencesOf(modules: readonly string[]): string {
  const folders = new Set(modules.flatMap((path) => /^.*@stdlib[\\/][^\\/]+/.exec(path) ?? []));
  const files = [...folders].flatMap((folder) => ['NOTICE', 'LICENSE'].map((name) => join(folder, name)));
  return [...new Set(files.filter((file) => existsSync(file)).map((file) => readFileSync(file, 'utf8')))].join('\n\n');
}

rmSync(dir, { recursive: true, force: true });
const { output } = await build({
  cwd: packageRoot,
  input: Object.fromEntries(STDLIB.map((name) => [basename(name), name])),
  platform: 'node',
  output: {
    dir,
    format: 'cjs',
    entryFileNames: '[name].cjs',
    chunkFileNames: 'stdlib-[hash].cjs',
    minify: true,
    comments: false,
  },
});
writeFileSync(
  join(dir, 'stdlib-licences.txt'),
  licencesOf(output.flatMap((file) => ('moduleIds' in file ? file.moduleIds : []))),
);
await build({
  cwd: packageRoot,
  input: Object.fromEntries(ENTRIES.map((entry) => [entry.replaceAll('/', '-'), `./${entry}.ts`])),
  platform: 'node',
  external: (name) => !name.startsWith('.') && !isAbsolute(name),
  plugins: [precompileTemplates, keepPlaces],
  output: { dir, comments: false, codeSplitting: { groups } },
});
for (const entry of ENTRIES) {
  const bundled = posix.relative(dirname(entry), `${BUNDLE}/${entry.replaceAll('/', '-')}.js`);
  const shebang = `dist/${entry}.js` === manifest.bin.hindcast ? '#!/usr/bin/env node\n' : '';
  writeFileSync(join(packageRoot, 'dist', `${entry}.js`), `${shebang}export * from './${bundled}';\n`);
}
