// Which pages the manual has, and their addresses on the site.
import { readdirSync, readFileSync } from 'node:fs';

/** @typedef {{ path: string, label: string }} Page */

/** @param {string} path A Markdown file, or a link to one. */
export const addressOf = (path) =>
  path
    .replace(/^(\.\.\/|docs\/)/, '')
    .replace('README', 'index')
    .replace(/\.md\b/, '.html');

/**
 * As GitHub makes them, since the Markdown's own links rely on that.
 * @param {string} heading
 */
export const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');

/** @param {string} path */
export const titleOf = (path) => (/^# (.*)/m.exec(readFileSync(path, 'utf8'))?.[1] ?? path).replaceAll('`', '');

/** @param {string} text */
export const escapeHtml = (text) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

export function markdownPaths() {
  const names = readdirSync('docs').filter((name) => name.endsWith('.md'));
  return ['README.md', ...names.map((name) => `docs/${name}`)];
}

/**
 * The list of pages, from the tables under "Manual" in the README. A table's first heading names its group.
 * @returns {{ name: string, pages: Page[] }[]}
 */
export function pageGroups() {
  const [, section = ''] = readFileSync('README.md', 'utf8').split('\n## Manual\n');
  const tables = section.split('\n## ')[0]?.match(/(^\|.*\n)+/gm) ?? [];
  const groups = tables.map((table) => ({
    name: table.split('|')[1]?.trim() ?? '',
    pages: [...table.matchAll(/^\| \[(.*?)\]\((.*?)\)/gm)].map(([, label = '', path = '']) => ({ path, label })),
  }));
  groups[0]?.pages.unshift({ path: 'README.md', label: 'Overview' });
  return groups;
}
