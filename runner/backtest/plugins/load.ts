import { readFileSync, realpathSync } from 'node:fs';
import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';
import { hashOf } from '../../../datasets/hash.ts';
import { InputError } from '../../../datasets/input-error.ts';
import { readText } from '../../../datasets/read-text.ts';
import type { Metric } from '../../../metrics/metric.ts';
import type { Technique } from '../../../techniques/technique.ts';
import { type PluginFile, pluginFault } from './fault.ts';
import { guardMetric, guardTechnique } from './guard.ts';
import { makeOwnNameKnown } from './own-name.ts';
import type { Plugin } from './plugin.ts';

type Exported = Partial<Technique & Metric>;

const NAME = /^\p{L}[\p{L}\p{N}_.+-]*$/u;
const MOST_DEPTH = 3;

/** Exports may be gathered in lists and objects, as a default export often is. */
function methodsIn(value: unknown, depth: number = 0): Exported[] {
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value) || depth > MOST_DEPTH) return [];
  const { start, score, name, summary, parameters } = value as Exported;
  const isMethod = typeof start === 'function' || typeof score === 'function' || (name && summary && parameters);
  return isMethod ? [value] : Object.values(value).flatMap((member) => methodsIn(member, depth + 1));
}

function faultOf({ name, start, score, best, parameters = {} }: Exported): string | undefined {
  if (typeof name !== 'string' || !NAME.test(name)) {
    return `A technique or metric cannot have the name ${JSON.stringify(name)}. Give one word, such as "our-method".`;
  }
  if (typeof start !== 'function' && typeof score !== 'function') {
    return `"${name}" needs a function: start for a technique, or score for a metric.`;
  }
  if (!start && !['lowest', 'highest', 'none'].includes(String(best)) && typeof Object(best).nearest !== 'number') {
    return `The metric "${name}" must say which scores are good. Set best to "lowest", "highest", "none" or { nearest: 0 }.`;
  }
  const odd = Object.keys(parameters).find((key) => typeof parameters[key]?.read !== 'function');
  return (
    odd && `In "${name}", ${odd} is not a parameter. Make it with "parameter", as in parameter.number('What it is').`
  );
}

async function importModule(file: PluginFile, sha256: string): Promise<object> {
  try {
    // Node keeps a module for good, so a file that has changed needs another address.
    return await import(`${pathToFileURL(file.path).href}?${sha256}`);
  } catch (thrown) {
    const { code, name } = Object(thrown);
    const fault = pluginFault(file, 'This plugin cannot be loaded', thrown);
    if (code === 'ERR_UNKNOWN_FILE_EXTENSION') fault.message += '. Give JavaScript, in a file that ends in .mjs.';
    if (name === 'SyntaxError') {
      fault.message += `. It must be an ES module (.mjs); "node --check ${file.given}" shows the line.`;
    }
    throw fault;
  }
}

async function loadPlugin(given: string): Promise<Plugin> {
  const text = readText(given);
  const file = { given, path: realpathSync(given) };
  const sha256 = hashOf(readFileSync(given));
  if (/['"]hindcast['"]/.test(text)) makeOwnNameKnown(file.path);
  const exported = [...new Set(Object.values(await importModule(file, sha256)).flatMap((each) => methodsIn(each)))];
  if (exported.length === 0) {
    throw new InputError(
      `${given}  This exports no technique or metric. Write: export const ours = defineTechnique({ name, start, … }).`,
    );
  }
  const fault = exported.map(faultOf).find(Boolean);
  if (fault) throw new InputError(`${given}  ${fault}`);
  return {
    name: basename(given),
    sha256,
    path: file.path,
    techniques: exported.filter(({ start }) => start).map((own) => guardTechnique(own as Technique, file)),
    metrics: exported.filter(({ start }) => !start).map((own) => guardMetric(own as Metric, file)),
  };
}

function checkNamesDiffer(plugins: readonly Plugin[], kind: 'techniques' | 'metrics'): void {
  const owners = new Map<string, Plugin>();
  for (const plugin of plugins) {
    for (const { name } of plugin[kind]) {
      const owner = owners.get(name);
      const files = [...new Set([owner?.name, plugin.name])].join(', ');
      if (owner) throw new InputError(`${files}  Two ${kind} are called "${name}". Rename one.`);
      owners.set(name, plugin);
    }
  }
}

/** Runs ES modules, and gathers the techniques and metrics that they export. Pass the result as `plugins`. */
export async function loadPlugins(files: readonly string[]): Promise<Plugin[]> {
  const plugins: Plugin[] = [];
  for (const file of files) {
    const plugin = await loadPlugin(file);
    if (!plugins.some(({ path }) => path === plugin.path)) plugins.push(plugin);
  }
  checkNamesDiffer(plugins, 'techniques');
  checkNamesDiffer(plugins, 'metrics');
  return plugins;
}
