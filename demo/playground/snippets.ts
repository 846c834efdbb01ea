// A design as code for each host, each with its own rules for what is not text.
import type { Design, Picture } from './design.js';
import { htmlAttribute, indent, stackMarkup } from './markup.js';

export const FORMATS = ['HTML', 'Vue', 'Svelte', 'Angular'] as const;
export type Format = (typeof FORMATS)[number];

const relativePath = ({ name }: Picture): string => `images/${encodeURIComponent(name)}`;
const publicPath = (picture: Picture): string => `/${relativePath(picture)}`;

/** A binding to a string literal, in which nothing is left that a template could read as syntax. */
function boundText(binding: string, value: string): string {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `${binding}="'${value.replace(/[{}'"\\&<>]/g, escape)}'"`;
}

function html(design: Design): string {
  return `<script src="xl-stack.js"></script>

${stackMarkup(design, { attribute: htmlAttribute, sourceOf: relativePath })}
`;
}

function vue(design: Design): string {
  // Vue turns a plain `src` into an import, which an escaped character in the path would break.
  const attribute = (name: string, value: string): string =>
    name === 'src' && value.includes('%') ? boundText(':src', value) : htmlAttribute(name, value);
  return `<script setup>
// In vite.config: vue({ template: { compilerOptions: { isCustomElement: (tag) => /^(xl-|[xp]-layer)/.test(tag) } } })
import 'xl-stack';
</script>

<template>
  ${indent(stackMarkup(design, { attribute, sourceOf: publicPath }), 2)}
</template>
`;
}

function svelte(design: Design): string {
  const attribute = (name: string, value: string): string =>
    htmlAttribute(name, value).replaceAll('{', '&#123;').replaceAll('}', '&#125;');
  return `<script>
  import 'xl-stack';
</script>

${stackMarkup(design, { attribute, sourceOf: publicPath })}
`;
}

function angular(design: Design): string {
  // Angular decodes entities before it looks for {{, so they are no escape.
  const attribute = (name: string, value: string): string =>
    value.includes('{') ? boundText(`[attr.${name}]`, value) : htmlAttribute(name, value);
  const template = stackMarkup(design, { attribute, sourceOf: publicPath }).replace(/[\\`]/g, '\\$&');
  return `import { Component, CUSTOM_ELEMENTS_SCHEMA } from '@angular/core';
import 'xl-stack';

@Component({
  selector: 'app-parallax',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: \`
    ${indent(template, 4)}
  \`,
})
export class Parallax {}
`;
}

export function snippet(design: Design, format: Format): string {
  return { HTML: html, Vue: vue, Svelte: svelte, Angular: angular }[format](design);
}
