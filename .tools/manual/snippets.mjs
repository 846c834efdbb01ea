// The HTML snippets that run on the site. A word after the language says how: docs/architecture.md lists them.
import { readFileSync } from 'node:fs';
import { Lexer, walkTokens } from 'marked';
import { addressOf } from './pages.mjs';

/** @import { Tokens } from 'marked' */

const SPACER = '<div style="height: 70vh"><!-- Room to scroll --></div>';
const LIBRARY_TAG = /<script [^>]*src="\/?xl\/[^>]*><\/script>|<link [^>]*href="\/?xl\/[^>]*>/g;

/**
 * `content`, `scroll` or `page`; undefined for code that is not run.
 * @param {Tokens.Code} token
 */
export function frameKindOf({ lang = '' }) {
  const [language, kind = 'content'] = lang.split(' ');
  return language === 'html' && kind !== 'fragment' ? kind : undefined;
}

/**
 * The snippet, with what a blank page needs to show it.
 * @param {Tokens.Code} token
 */
export const runnableMarkup = (token) =>
  frameKindOf(token) === 'scroll' ? [SPACER, token.text, SPACER].join('\n') : token.text;

/**
 * @param {string} path
 * @param {number} index Among the page's snippets that run.
 */
export const frameAddress = (path, index) => `examples/${addressOf(path).replace('.html', `-${index + 1}.html`)}`;

/**
 * In the order of the page, with those inside lists.
 * @param {string} path
 */
export function runningSnippets(path) {
  /** @type {Tokens.Code[]} */
  const blocks = [];
  walkTokens(Lexer.lex(readFileSync(path, 'utf8')), (token) => {
    if (token.type === 'code') blocks.push(/** @type {Tokens.Code} */ (token));
  });
  return blocks.filter(frameKindOf);
}

/**
 * The page in a snippet's frame: a blank one, with a plain font.
 * @param {Tokens.Code} token
 */
export function framePage(token) {
  const kind = frameKindOf(token);
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8" />
<meta name="viewport" content="width=device-width, initial-scale=1" />
<title>Example</title>
<base href="../../" />
<link rel="icon" href="art/logo.svg" />
<style>
  html { background: #fff; font-family: Inter, system-ui, sans-serif; scrollbar-width: thin }
  body { display: flow-root; margin: 0; padding: ${kind === 'page' ? 0 : 20}px }
</style>
<script src="downloads/xl-all.js"></script>
<script>
  // An example's links lead nowhere.
  addEventListener('click', (event) => event.target.closest('a[href]') && event.preventDefault());
</script>
${runnableMarkup(token).replace(LIBRARY_TAG, '')}
`;
}
