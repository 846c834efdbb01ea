import { escapeHtml } from './manual/pages.mjs';

/** Captures the opening tag's attributes, and then the template's content. */
const EXAMPLE = /<demo-example\b([^>]*)>(?=[^]*?<template>([^]*?)<\/template>)/g;

/** @param {string} text */
function withoutIndent(text) {
  const lines = text.replace(/^\s*\n|\s+$/g, '');
  return lines.replace(new RegExp(`^${/^ */.exec(lines)?.[0]}`, 'gm'), '');
}

/**
 * A Vite plugin that gives each `<demo-example>` its markup as it was written. Vite minifies a template's styles.
 * @returns {import('vite').Plugin}
 */
export function exampleSource() {
  return {
    name: 'example-source',
    transformIndexHtml: {
      order: 'pre',
      handler: (html) =>
        html.replace(
          EXAMPLE,
          (_, attributes, markup) => `<demo-example${attributes} source="${escapeHtml(withoutIndent(markup))}">`,
        ),
    },
  };
}
