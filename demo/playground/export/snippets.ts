// A design as code for each host, each with its own rules for what is not text.
import { hasPhoto, type Design, type Picture } from '../design/design.js';
import { sizeStyle, styleText } from '../design/layout.js';
import { htmlAttribute, indent, markupOf, stackTree, type WriteAttribute } from './markup.js';
import { EMBED_NAME, fileNamesOf, scriptNameOf } from '../design/names.js';

export const FORMATS = ['HTML', 'Vue', 'Svelte', 'Angular', 'Iframe'] as const;
export type Format = (typeof FORMATS)[number];

/** Safari gives a frame the device's orientation only with all three. */
const SENSORS = 'accelerometer; gyroscope; magnetometer';

function markupIn(folder: string, design: Design, attribute: WriteAttribute): string {
  const names = fileNamesOf(design);
  const sourceOf = (picture: Picture): string => folder + encodeURIComponent(names.get(picture) ?? '');
  return markupOf(stackTree(design, { sourceOf }), attribute);
}

function importsOf(design: Design): string {
  return hasPhoto(design) ? "import 'xl-stack';\nimport 'xl-stack/photo';" : "import 'xl-stack';";
}

/** A binding to a string literal, in which nothing is left that a template could read as syntax. */
function boundText(binding: string, value: string): string {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `${binding}="'${value.replace(/[{}'"\\&<>]/g, escape)}'"`;
}

function html(design: Design): string {
  return `<script src="${scriptNameOf(design)}"></script>

${markupIn('images/', design, htmlAttribute)}
`;
}

function vue(design: Design): string {
  // Vue turns a plain `src` into an import, which an escaped character in the path would break.
  const attribute = (name: string, value: string): string =>
    name === 'src' && value.includes('%') ? boundText(':src', value) : htmlAttribute(name, value);
  return `<script setup>
// In vite.config: vue({ template: { compilerOptions: { isCustomElement: (tag) => /^(xl-|[xp]-layer)/.test(tag) } } })
${importsOf(design)}
</script>

<template>
  ${indent(markupIn('/images/', design, attribute), 2)}
</template>
`;
}

function svelte(design: Design): string {
  const attribute = (name: string, value: string): string =>
    htmlAttribute(name, value).replaceAll('{', '&#123;').replaceAll('}', '&#125;');
  return `<script>
  ${indent(importsOf(design), 2)}
</script>

${markupIn('/images/', design, attribute)}
`;
}

function angular(design: Design): string {
  // Angular decodes entities before it looks for {{, so they are no escape.
  const attribute = (name: string, value: string): string =>
    value.includes('{') ? boundText(`[attr.${name}]`, value) : htmlAttribute(name, value);
  const template = markupIn('/images/', design, attribute).replace(/[\\`]/g, '\\$&');
  return `import { Component, CUSTOM_ELEMENTS_SCHEMA } from '@angular/core';
${importsOf(design)}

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

function iframe(design: Design): string {
  const style = styleText({
    width: '100%',
    ...sizeStyle(design),
    ...(design.shape && { display: 'block', margin: '0 auto' }),
    border: '0',
    // Browsers paint a ground behind a frame whose scheme is not that of its content.
    'color-scheme': 'light',
  });
  const title = design.layers.find(({ alt }) => alt)?.alt ?? 'A picture with depth';
  const attributes = Object.entries({ src: EMBED_NAME, title, allow: SENSORS, loading: 'lazy', style });
  return `<iframe\n${attributes.map(([name, value]) => `  ${htmlAttribute(name, value)}\n`).join('')}></iframe>\n`;
}

export function snippet(design: Design, format: Format): string {
  return { HTML: html, Vue: vue, Svelte: svelte, Angular: angular, Iframe: iframe }[format](design);
}
