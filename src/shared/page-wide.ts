/**
 * Makes a getter for the page's one instance of something. A CMS may load the library twice, so the instance
 * is kept where both copies find it. Raise the number in `key` when its shape changes.
 */
export function pageWide<T>(key: `${string}@${number}`, create: () => T): () => T {
  const instances = globalThis as Record<symbol, T | undefined>;
  const symbol = Symbol.for(`xl-stack.${key}`);
  return () => {
    instances[symbol] ??= create();
    return instances[symbol];
  };
}
