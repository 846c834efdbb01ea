import { existsSync, readdirSync, readFileSync } from 'node:fs';

/** The manifest names one tag per class. The others are registered as empty subclasses. */
function readAliases() {
  return readdirSync('src/elements')
    .map((element) => `src/elements/${element}/register.ts`)
    .filter((path) => existsSync(path))
    .flatMap((path) => [...readFileSync(path, 'utf8').matchAll(/define\('([^']+)', class extends (\w+)/g)])
    .map(([, tag, className]) => ({ tag, className }));
}

/** The manifest's elements, with every list present, and with `tags`: the element's own, then its aliases. */
export function readElements() {
  const aliases = readAliases();
  return JSON.parse(readFileSync('custom-elements.json', 'utf8'))
    .modules.flatMap(({ declarations }) => declarations)
    .map((element) => ({
      ...{ attributes: [], members: [], events: [], slots: [], cssParts: [], cssProperties: [] },
      ...element,
      tags: [element.tagName, ...aliases.filter(({ className }) => className === element.name).map(({ tag }) => tag)],
    }));
}
