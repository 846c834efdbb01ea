// One Markdown file as HTML, with highlighted code, running snippets and tables that fit a phone.
import { readFileSync } from 'node:fs';
import { Marked } from 'marked';
import { createHighlighter } from 'shiki';
import { DOWNLOADS } from '../downloads.mjs';
import { addressOf, anchorOf, escapeHtml } from './pages.mjs';
import { frameAddress, frameKindOf, runnableMarkup } from './snippets.mjs';

/** @import { Highlighter } from 'shiki' */

const THEME = 'github-dark-default';
const LANGUAGES = ['html', 'css', 'js', 'jsx', 'ts', 'tsx', 'vue', 'svelte', 'astro', 'sh', 'json', 'php'];
/** In characters. A name up to this long fits a phone's table cell, so it need not break at a hyphen. */
const LONGEST_UNBROKEN_CODE = 18;

/** @type {Promise<Highlighter> | undefined} */
let highlighter;

/**
 * @param {Highlighter} shiki
 * @param {string} code
 * @param {string} language
 */
function highlight(shiki, code, language) {
  const indents = code.split('\n').map((line) => line.search(/\S|$/));
  return shiki.codeToHtml(code, {
    lang: LANGUAGES.includes(language) ? language : 'text',
    theme: THEME,
    transformers: [
      {
        pre: (node) => void delete node.properties.style,
        // So that a line which wraps can hang under its own start.
        line: (node, number) => void (node.properties.style = `--indent:${indents[number - 1]}`),
      },
    ],
  });
}

/**
 * @param {string} path
 * @returns {Promise<{ html: string, headings: { id: string, html: string }[] }>} `headings` are of the second level.
 */
export async function renderMarkdown(path) {
  const shiki = await (highlighter ??= createHighlighter({ themes: [THEME], langs: LANGUAGES }));
  /** @type {{ id: string, html: string }[]} */
  const headings = [];
  /** @type {Map<string, number>} */
  const anchorCounts = new Map();
  let lastHeading = '';
  let frameCount = 0;

  const markdown = new Marked({
    walkTokens(token) {
      const isLocal = (token.type === 'link' || token.type === 'image') && !URL.canParse(token.href);
      if (isLocal) token.href = addressOf(token.href).replace(/^LICENSE$/, 'LICENSE.txt');
    },
    renderer: {
      // Only the site has the downloads, so the Markdown names them with no link.
      codespan({ text }) {
        const code = `<code${text.length <= LONGEST_UNBROKEN_CODE ? ' class="short"' : ''}>${escapeHtml(text)}</code>`;
        return path === 'docs/downloads.md' && Object.hasOwn(DOWNLOADS, text)
          ? `<a href="../downloads/${text}" download>${code}</a>`
          : code;
      },

      heading({ tokens, depth, text }) {
        const anchor = anchorOf(text);
        const earlier = anchorCounts.get(anchor) ?? 0;
        anchorCounts.set(anchor, earlier + 1);
        const [id, html] = [earlier > 0 ? `${anchor}-${earlier}` : anchor, this.parser.parseInline(tokens)];
        if (depth === 2) headings.push({ id, html });
        lastHeading = text.replaceAll('`', '');
        return `<h${depth} id="${id}">${html}</h${depth}>\n`;
      },

      code(token) {
        const language = token.lang?.split(' ')[0] || 'text';
        const code = highlight(shiki, token.text, language);
        const kind = frameKindOf(token);
        if (!kind) return `<div class="code" data-language="${escapeHtml(language)}">${code}</div>\n`;
        const address = frameAddress(path, frameCount++);
        const title = escapeHtml(`Example ${frameCount}: ${lastHeading}`);
        return `<div class="example ${kind}" data-name="${anchorOf(lastHeading)}" data-markup="${escapeHtml(runnableMarkup(token))}">
          <div class="preview"><iframe src="${address}" title="${title}" loading="lazy"></iframe></div>
          <div class="code">${code}</div>
        </div>\n`;
      },

      table({ header, rows }) {
        const head = header.map(({ tokens, text }) =>
          text ? `<th>${this.parser.parseInline(tokens)}</th>` : '<td></td>',
        );
        // A narrow screen shows each row as a block, and each cell under its column's name.
        const labels = header.map(({ text }) => escapeHtml(text.replace(/`|\*\*|\[|\]\(.*?\)/g, '')));
        const body = rows.map((cells) => {
          const html = cells.map(
            ({ tokens }, column) => `<td data-label="${labels[column]}">${this.parser.parseInline(tokens)}</td>`,
          );
          return `<tr>${html.join('')}</tr>`;
        });
        const columns = header.length > 2 ? 'many-columns' : 'two-columns';
        return `<table class="${columns}"><thead><tr>${head.join('')}</tr></thead><tbody>${body.join('')}</tbody></table>\n`;
      },
    },
  });
  return { html: markdown.parse(readFileSync(path, 'utf8'), { async: false }), headings };
}
