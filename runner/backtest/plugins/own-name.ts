import { createRequire, register } from 'node:module';
import { extname } from 'node:path';

let isKnown = false;

/** Lets a plugin import "hindcast" though none is installed beside it, as when the command is global or a checkout. */
export function makeOwnNameKnown(pluginPath: string): void {
  if (isKnown) return;
  try {
    createRequire(pluginPath).resolve('hindcast');
  } catch {
    const library = new URL(`../../../index${extname(import.meta.url)}`, import.meta.url).href;
    const hook = `export const resolve = (name, context, next) =>
      next(name === 'hindcast' ? ${JSON.stringify(library)} : name, context);`;
    register(`data:text/javascript,${encodeURIComponent(hook)}`);
    isKnown = true;
  }
}
