import { InputError } from '../../datasets/input-error.ts';
import { methodsOf } from './engine.ts';
import type { Methods } from './methods.ts';
import type { Plugin } from './plugins/plugin.ts';

let loading: Promise<Methods> | undefined;

async function load(): Promise<Methods> {
  const wanted: readonly Pick<Plugin, 'path' | 'sha256'>[] = (await import('piscina')).workerData ?? [];
  if (wanted.length === 0) return methodsOf({});
  const plugins = await (await import('./plugins/load.ts')).loadPlugins(wanted.map(({ path }) => path));
  const changed = plugins.find(({ sha256 }, place) => sha256 !== wanted[place].sha256);
  if (changed) throw new InputError(`${changed.path}  This plugin changed during the run. Run again.`);
  return methodsOf({ plugins });
}

/** On a worker thread: the techniques and metrics that the engine has, those of plugins included. */
export function threadMethods(): Promise<Methods> {
  loading ??= load();
  return loading;
}
