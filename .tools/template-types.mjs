// Declarations that let Vue, Svelte, React and Astro check the tags. Value types come from the classes themselves.
import { readEffectAttributes } from './effect-attributes.mjs';
import { camelCase } from './names.mjs';

/** @import { Attribute, Element, Item } from './elements.mjs' */

/**
 * @typedef {object} Framework
 * @property {string} header
 * @property {(attribute: Attribute) => string[]} namesOf The names that set an attribute.
 * @property {(event: Item) => string[]} listenersOf The names that hear an event.
 * @property {(attribute: Attribute, name: string) => string | false} [refuses] A type that would not arrive whole.
 * @property {string} everyElement Gives `ScrollEffectProps` to every element.
 * @property {(tags: string) => string} declare Puts the tags' declarations where the framework looks for them.
 */

const PRELUDE = `import type { ScrollEffectAttributes } from '../all.js';

/** A property's type, and the same values as a template spells them. */
type Value<T> = T | (T extends number ? \`\${T}\` : T extends boolean ? \`\${T}\` | '' : never) | null | undefined;
`;

/** @type {Record<string, Framework>} */
const FRAMEWORKS = {
  vue: {
    header: `import type { HTMLAttributes, PublicProps } from 'vue';

type Tag<E, Props> = new () => E & { $props: Props & Omit<HTMLAttributes, keyof Props> & PublicProps };

declare module 'vue' {
  interface HTMLAttributes {
    /** The slot of the parent element that this one goes in. */
    slot?: string;
  }
}`,
    // Vue's checker turns kebab-case into camelCase before it looks.
    namesOf: ({ name, fieldName }) => [camelCase(name), fieldName],
    listenersOf: ({ name }) => [camelCase(`on-${name}`)],
    everyElement: `declare module 'vue' {
  interface HTMLAttributes extends ScrollEffectProps {}
  interface SVGAttributes extends ScrollEffectProps {}
}`,
    declare: (tags) => `declare module 'vue' {\n  interface GlobalComponents {\n${tags}\n  }\n}`,
  },
  svelte: {
    header: `import type { HTMLAttributes } from 'svelte/elements';

type Tag<E extends HTMLElement, Props> = Props & Omit<HTMLAttributes<E>, keyof Props>;`,
    namesOf: ({ name, fieldName }) => [name, fieldName],
    listenersOf: ({ name }) => [`on${name}`, `on:${name}`],
    everyElement: `declare module 'svelte/elements' {
  interface HTMLAttributes<T> extends ScrollEffectProps {}
  interface SVGAttributes<T> extends ScrollEffectProps {}
}`,
    declare: (tags) => `declare module 'svelte/elements' {\n  interface SvelteHTMLElements {\n${tags}\n  }\n}`,
  },
  jsx: {
    header: `import type { HTMLAttributes, RefAttributes } from 'react';

type Tag<E, Props> = Props & Omit<HTMLAttributes<E>, keyof Props> & RefAttributes<E>;`,
    namesOf: ({ name, fieldName }) => [name, fieldName],
    listenersOf: ({ name }) => [`on${name}`],
    // React removes an attribute that is given false, which would turn these settings on.
    refuses: (attribute, name) => name !== attribute.fieldName && attribute.default === 'true' && 'false',
    everyElement: `declare module 'react' {
  interface HTMLAttributes<T> extends ScrollEffectProps {}
  interface SVGAttributes<T> extends ScrollEffectProps {}
}`,
    declare: (tags) =>
      `declare module 'react' {\n  namespace JSX {\n    interface IntrinsicElements {\n${tags.replace(/^/gm, '  ')}\n    }\n  }\n}`,
  },
  astro: {
    header: `import type { HTMLAttributes } from 'astro/types';

type Tag<_Element, Props> = Props & Omit<HTMLAttributes<'div'>, keyof Props>;`,
    // Astro writes plain HTML: no properties, no listeners, and no objects.
    namesOf: ({ name }) => [name],
    listenersOf: () => [],
    refuses: () => 'object',
    everyElement: `declare global {
  namespace astroHTML.JSX {
    interface HTMLAttributes extends ScrollEffectProps {}
  }
}`,
    declare: (tags) =>
      `declare global {\n  namespace astroHTML.JSX {\n    interface IntrinsicElements {\n${tags.replace(/^/gm, '  ')}\n    }\n  }\n}`,
  },
};

/**
 * @param {string} indent
 * @param {string} text
 * @param {string} line
 */
const documented = (indent, text, line) => `${indent}/** ${text.replace(/\s+/g, ' ')} */\n${indent}${line}`;

/**
 * @param {Element} element
 * @param {Framework} framework
 */
function propsOf(element, { namesOf, listenersOf, refuses }) {
  const settings = element.attributes.flatMap((attribute) =>
    [...new Set(namesOf(attribute))].map((name) => {
      const type = `Value<HTMLElementTagNameMap['${element.tagName}']['${attribute.fieldName}']>`;
      const refused = refuses?.(attribute, name);
      const narrowed = refused ? `Exclude<${type}, ${refused}>` : type;
      return documented('  ', attribute.description, `'${name}'?: ${narrowed};`);
    }),
  );
  const listeners = element.events.flatMap((event) =>
    listenersOf(event).map((name) =>
      documented('  ', event.description, `'${name}'?: (event: HTMLElementEventMap['${event.name}']) => void;`),
    ),
  );
  return [`interface ${element.name}Props {`, ...settings, ...listeners, '}\n'].join('\n');
}

function effectProps() {
  const lines = readEffectAttributes().map(({ name, description }) =>
    documented('  ', description, `'${name}'?: Value<ScrollEffectAttributes['${name}']>;`),
  );
  return ['interface ScrollEffectProps {', ...lines, '}\n'].join('\n');
}

/**
 * The files of dist/types/, by path. Each has an empty module beside it, so that a plain `import` works too.
 * @param {Element[]} elements
 * @returns {Record<string, string>}
 */
export function templateTypes(elements) {
  const files = Object.entries(FRAMEWORKS).flatMap(([name, framework]) => {
    const tags = elements.flatMap(({ tags, name, description }) =>
      tags.map((tag) =>
        documented('    ', description, `'${tag}': Tag<HTMLElementTagNameMap['${tag}'], ${name}Props>;`),
      ),
    );
    const props = elements.map((element) => propsOf(element, framework));
    const declarations = [
      framework.header,
      '',
      PRELUDE,
      ...props,
      effectProps(),
      framework.everyElement,
      framework.declare(tags.join('\n')),
      '\nexport {};\n',
    ];
    return [
      [`types/${name}.d.ts`, declarations.join('\n')],
      [`types/${name}.js`, 'export {};\n'],
    ];
  });
  return Object.fromEntries(files);
}
