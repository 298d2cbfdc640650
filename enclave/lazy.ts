type Task = (...args: never[]) => unknown;

/** One function of a module that is not loaded until the function is called. */
export function lazy<Name extends string, Module extends Record<Name, Task>>(
  load: () => Promise<Module>,
  name: Name,
) {
  return async (...args: Parameters<Module[Name]>): Promise<Awaited<ReturnType<Module[Name]>>> =>
    (await (await load())[name](...args)) as Awaited<ReturnType<Module[Name]>>;
}
