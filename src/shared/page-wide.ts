type Page = Window & typeof globalThis;

/**
 * Makes a getter for a page's one instance of something. A CMS may load the library twice, so the instance
 * is kept where both copies find it. Raise the number in `key` when its shape changes.
 */
export function pageWide<T extends object>(key: `${string}@${number}`, create: (page: Page) => T): (page?: Page) => T {
  const symbol = Symbol.for(`xl-stack.${key}`);
  return (page = window) => ((page as Page & Record<symbol, T>)[symbol] ??= create(page));
}
