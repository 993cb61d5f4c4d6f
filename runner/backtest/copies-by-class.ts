import { runInThisContext } from 'node:vm';

/**
 * V8 inlines a call only where it has met at most four classes, so a loop that serves many runs at half its speed. This
 * gives each class its own copy of such a loop, compiled from its text. The loop may use nothing outside itself.
 */
export function copiesByClass<Loop extends (...given: never[]) => unknown>(loop: Loop): (served: object) => Loop {
  const copies = new WeakMap<object, Loop>();
  let made = 0;
  return ({ constructor: kind = Object }: object): Loop => {
    // Each has its own file name, or V8 would see that they are one.
    if (!copies.has(kind)) copies.set(kind, runInThisContext(`(${loop})`, `${loop.name}-${made++}`));
    return copies.get(kind) as Loop;
  };
}
