// dist/react/: a module for each component, so that an app bundles only the elements that it uses.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { camelCase } from './names.mjs';

/** @import { Element } from './elements.mjs' */

const SOURCE = 'src/hosts/react';

/** Settings that take a function or a list of objects, which no attribute can hold. */
const PROPERTIES = ['builder', 'lights'];

/** @param {string} text */
const comment = (text) => `/** ${text.replace(/\s+/g, ' ')} */`;

/** @param {{ name: string }} event */
const handlerName = ({ name }) => camelCase(name.replace(/^xl-/, 'on-'));

/** @param {Element} element */
function entryOf({ tagName }) {
  const name = tagName.replace(/^xl-/, '').replace('slide', 'carousel');
  return existsSync(`src/${name}.ts`) ? name : 'index';
}

/** @param {Element} element */
function propsOf({ attributes, members }) {
  return {
    attributes: attributes.filter(({ fieldName }) => !PROPERTIES.includes(fieldName)),
    properties: members.filter(({ name }) => PROPERTIES.includes(name)),
  };
}

/** @param {Element} element */
function componentModule(element) {
  const { attributes, properties } = propsOf(element);
  const description = {
    tag: element.tagName,
    displayName: element.name,
    attributes: Object.fromEntries(attributes.map(({ fieldName, name }) => [fieldName, name])),
    properties: properties.map(({ name }) => name),
    events: Object.fromEntries(element.events.map((event) => [handlerName(event), event.name])),
  };
  return `'use client';
import '../${entryOf(element)}.js';
import { createComponent } from './create-component.js';

export const ${element.name} = createComponent(${JSON.stringify(description, null, 2)});
`;
}

/** @param {Element} element */
function componentTypes(element) {
  const { name, tagName, events } = element;
  const { attributes, properties } = propsOf(element);
  const settings = [...attributes.map((each) => ({ ...each, name: each.fieldName })), ...properties];
  const lines = [
    ...settings.flatMap((each) => [comment(each.description), `${each.name}?: Host['${each.name}'] | undefined;`]),
    ...events.flatMap((each) => [
      comment(each.description),
      `${handlerName(each)}?: ((event: HTMLElementEventMap['${each.name}']) => void) | undefined;`,
    ]),
  ];
  return `import type {} from '../${entryOf(element)}.js';
import type { Component, ComponentProps } from './create-component.js';

type Host = HTMLElementTagNameMap['${tagName}'];

interface OwnProps {
${lines.map((line) => `  ${line}`).join('\n')}
}

export type ${name}Props = ComponentProps<Host, OwnProps>;

${comment(element.description)}
export declare const ${name}: Component<Host, ${name}Props>;

export {};
`;
}

/** The hand-written modules. `npm run typecheck` checks them, so here each is only translated. */
function sourceFiles() {
  const compilerOptions = { module: ts.ModuleKind.ES2022, target: ts.ScriptTarget.ES2022 };
  return readdirSync(SOURCE)
    .filter((file) => file.endsWith('.ts'))
    .flatMap((file) => {
      const code = readFileSync(`${SOURCE}/${file}`, 'utf8').replaceAll("'../../", "'../");
      return [
        [file.replace(/ts$/, 'js'), ts.transpileModule(code, { compilerOptions }).outputText],
        [file.replace(/ts$/, 'd.ts'), ts.transpileDeclaration(code, { compilerOptions }).outputText],
      ];
    });
}

/**
 * What the `react-server` condition in package.json gives for an entry: the entry, and a warning.
 * @param {string} entry
 */
function serverComponentModule(entry) {
  const specifier = entry === 'index' ? 'xl-stack' : `xl-stack/${entry}`;
  const message =
    `xl-stack: "${specifier}" was imported in a server component, where it cannot reach the browser. ` +
    `Use the components of "xl-stack/react", or import it in a file that starts with 'use client'.`;
  return `export * from '../../${entry}.js';

if (process.env.NODE_ENV !== 'production') console.warn(${JSON.stringify(message)});
`;
}

/**
 * The files of dist/react/, by path in dist/.
 * @param {Element[]} elements
 * @returns {Record<string, string>}
 */
export function reactComponents(elements) {
  /** @param {(name: string) => string} namesOf */
  const index = (namesOf) =>
    [
      ...elements.map(({ name, tagName }) => `export { ${namesOf(name)} } from './${tagName}.js';\n`),
      "export { XlScrollEffects } from './scroll-effects.js';\n",
    ].join('');
  const entries = readdirSync('src').flatMap((file) => /^(.+)\.ts$/.exec(file)?.[1] ?? []);
  const files = [
    ...sourceFiles(),
    ...elements.map((element) => [`${element.tagName}.js`, componentModule(element)]),
    ...elements.map((element) => [`${element.tagName}.d.ts`, componentTypes(element)]),
    ...entries.map((entry) => [`server/${entry}.js`, serverComponentModule(entry)]),
    ['index.js', index((name) => name)],
    ['index.d.ts', index((name) => `${name}, type ${name}Props`)],
  ];
  return Object.fromEntries(files.map(([path, text]) => [`react/${path}`, text]));
}
