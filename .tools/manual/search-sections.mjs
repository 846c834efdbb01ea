// What the manual's search looks through: each heading, with the text under it.
import { readFileSync } from 'node:fs';
import { Lexer } from 'marked';
import { addressOf, anchorOf, titleOf } from './pages.mjs';

/** @typedef {{ address: string, page: string, heading: string, text: string }} Section */

/** @param {string} markdown */
const plainText = (markdown) =>
  markdown
    .replace(/!?\[(.*?)\]\(.*?\)/g, '$1')
    .replace(/^\|[\s|:-]+$|^- |`|\*\*|\\/gm, '')
    .replace(/\s*\|[\s|]*/g, ' · ')
    .replace(/\s+/g, ' ');

/**
 * @param {string} path
 * @returns {Section[]}
 */
export function searchSections(path) {
  const page = titleOf(path);
  /** @type {Section[]} */
  const sections = [];
  for (const token of Lexer.lex(readFileSync(path, 'utf8'))) {
    const section = sections.at(-1);
    if (token.type === 'heading') {
      const address = addressOf(path) + (token.depth > 1 ? `#${anchorOf(token.text)}` : '');
      sections.push({ address, page, heading: plainText(token.text), text: '' });
    } else if (section && token.type !== 'code') {
      section.text = `${section.text} ${plainText(token.raw)}`.trim();
    }
  }
  return sections;
}
