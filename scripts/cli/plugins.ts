import { builtInMethods } from '../../runner/backtest/methods.ts';
import { loadPlugins } from '../../runner/backtest/plugins/load.ts';
import type { Plugin } from '../../runner/backtest/plugins/plugin.ts';
import { notice } from './terminal.ts';

/** Loads plugins, and says on standard error where one takes the place of what is built in. */
export async function loadAloud(files: readonly string[]): Promise<Plugin[]> {
  const plugins = await loadPlugins(files);
  for (const plugin of plugins) {
    for (const kind of ['techniques', 'metrics'] as const) {
      const replacing = plugin[kind].filter(({ name }) => builtInMethods[kind].some((each) => each.name === name));
      for (const { name } of replacing) notice(`${plugin.name} replaces the built-in "${name}" with its own.`);
    }
  }
  return plugins;
}
