// The README and docs/ as pages of the demo site, so that the site can link to a manual wherever it is hosted.
import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { generatedFiles } from '../generated-files.mjs';
import { renderMarkdown } from './markdown.mjs';
import { addressOf, escapeHtml, markdownPaths, pageGroups, titleOf } from './pages.mjs';
import { searchSections } from './search-sections.mjs';
import { frameAddress, framePage, runningSnippets } from './snippets.mjs';

/** @import { Plugin } from 'vite' */

const SCRIPT_SOURCE = 'site/manual/manual.ts';
const STYLE_SHEETS = ['site/site.css', 'site/manual/manual.css'];
const FEWEST_HEADINGS_LISTED = 4;

/** @param {string} currentPath */
function pageList(currentPath) {
  const groups = pageGroups().map(({ name, pages }) => {
    const links = pages.map(({ path, label }) => {
      const current = path === currentPath ? ' aria-current="page"' : '';
      return `<a href="${addressOf(path)}"${current}>${escapeHtml(label)}</a>`;
    });
    return `<div><h2>${escapeHtml(name)}</h2>${links.join('')}</div>`;
  });
  return `<nav id="contents" aria-label="Manual">${groups.join('')}</nav>`;
}

/** @param {{ id: string, html: string }[]} headings */
function headingList(headings) {
  if (headings.length < FEWEST_HEADINGS_LISTED) return '';
  const links = headings.map(({ id, html }) => `<a href="#${id}">${html}</a>`);
  return `<nav class="headings" aria-label="On this page">${links.join('')}</nav>`;
}

/**
 * @param {string} path
 * @param {string} script
 */
async function renderPage(path, script) {
  const { html, headings } = await renderMarkdown(path);
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <title>${escapeHtml(titleOf(path))}: the xl-stack manual</title>
    <link rel="icon" href="../art/logo.svg" />
    <link rel="stylesheet" href="manual.css" />
    <script type="module" src="${script}"></script>
  </head>
  <body>
    <header class="site-header">
      <a class="brand" href="../index.html"><img src="../art/logo.svg" alt="" width="28" height="28" />xl-stack</a>
      <nav aria-label="Site">
        <a href="../index.html">Demos</a><a href="../playground.html">Playground</a><a href="../index.html#download">Download</a><a href="#contents">All pages</a>
      </nav>
      <form class="search" role="search">
        <input type="search" aria-label="Search the manual" placeholder="Search" autocomplete="off" />
        <div class="results" hidden></div>
      </form>
    </header>
    <div class="manual">
      <main>${html.replace('</h1>', (end) => end + headingList(headings))}</main>
      ${pageList(path)}
    </div>
  </body>
</html>
`;
}

/**
 * How to make each file of the manual, by its name.
 * @param {() => string} scriptAddress
 * @returns {Record<string, () => string | Uint8Array | Promise<string>>}
 */
function manualFiles(scriptAddress) {
  const paths = markdownPaths();
  const pictures = readdirSync('docs').filter((name) => /\.(jpg|png|webp|svg)$/.test(name));
  const frames = paths.flatMap((path) =>
    // Read again on each request, so that the development server shows an edit.
    runningSnippets(path).map((first, index) => [
      frameAddress(path, index),
      () => framePage(runningSnippets(path)[index] ?? first),
    ]),
  );
  return {
    ...Object.fromEntries(paths.map((path) => [addressOf(path), () => renderPage(path, scriptAddress())])),
    ...Object.fromEntries(pictures.map((name) => [name, () => readFileSync(`docs/${name}`)])),
    ...Object.fromEntries(frames),
    'LICENSE.txt': () => readFileSync('LICENSE'),
    'manual.css': () => STYLE_SHEETS.map((path) => readFileSync(`demo/${path}`, 'utf8')).join('\n'),
    'search.json': () => JSON.stringify(paths.flatMap(searchSections)),
  };
}

/**
 * Vite plugins that add the manual to the site.
 * @returns {Plugin[]}
 */
export function manual() {
  let scriptAddress = `../${SCRIPT_SOURCE}`;
  /** @type {Plugin} */
  const script = {
    name: 'manual-script',
    apply: 'build',
    buildStart() {
      scriptAddress = 'manual.js';
      this.emitFile({ type: 'chunk', id: resolve('demo', SCRIPT_SOURCE), fileName: 'manual/manual.js' });
    },
  };
  return [
    script,
    generatedFiles(
      'manual',
      manualFiles(() => scriptAddress),
    ),
  ];
}
