import { pathToFileURL } from 'node:url';
import { InputError } from '../../../datasets/input-error.ts';

/** A plugin's file, as the user gave it and as Node knows it. */
export interface PluginFile {
  readonly given: string;
  readonly path: string;
}

/** `:line:column` of the innermost call in the file, where the stack has one. */
function placeIn(path: string, thrown: unknown): string {
  const names = [pathToFileURL(path).href, path];
  for (const line of thrown instanceof Error ? (thrown.stack?.split('\n') ?? []) : []) {
    const place = names.some((name) => line.includes(name)) && /(?::\d+){1,2}(?=\)?$)/.exec(line);
    if (place) return place[0];
  }
  return '';
}

/** What went wrong in a plugin's code, and at which line. HINDCAST_DEBUG adds the stack. */
export function pluginFault({ given, path }: PluginFile, what: string, thrown: unknown): InputError {
  const cause = thrown instanceof Error ? thrown.message : String(thrown);
  const stack = process.env.HINDCAST_DEBUG && thrown instanceof Error ? `\n${thrown.stack}` : '';
  return new InputError(`${given}${placeIn(path, thrown)}  ${what}: ${cause}${stack}`, { cause: thrown });
}
