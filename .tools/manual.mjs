// The README and docs/ as pages of the demo site, so that the site can link to a manual wherever it is hosted.
import { readdirSync, readFileSync } from 'node:fs';
import { Marked } from 'marked';

/** @param {string} path A Markdown file. */
const pageOf = (path) =>
  path
    .replace(/^(\.\.\/|docs\/)/, '')
    .replace('README', 'index')
    .replace(/\.md\b/, '.html');

/**
 * As GitHub makes them, since the Markdown's own links rely on that.
 * @param {string} heading
 */
const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');

const markdown = new Marked({
  walkTokens(token) {
    const isLocal = (token.type === 'link' || token.type === 'image') && !URL.canParse(token.href);
    if (isLocal) token.href = pageOf(token.href).replace(/^LICENSE$/, 'LICENSE.txt');
  },
  renderer: {
    heading({ tokens, depth, text }) {
      return `<h${depth} id="${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
    },
  },
});

/** @param {string} path */
const titleOf = (path) => markdown.parseInline(/^# (.*)/m.exec(readFileSync(path, 'utf8'))?.[1] ?? path);

/**
 * @param {string} path
 * @param {string[]} allPaths
 */
function renderPage(path, allPaths) {
  const links = allPaths.map((each) => {
    const current = each === path ? ' aria-current="page"' : '';
    return `<a href="${pageOf(each)}"${current}>${each === 'README.md' ? 'Start here' : titleOf(each)}</a>`;
  });
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <title>${String(titleOf(path)).replace(/<[^>]*>/g, '')}: the xl-stack manual</title>
    <link rel="icon" href="../art/logo.svg" />
    <link rel="stylesheet" href="manual.css" />
  </head>
  <body>
    <header class="site-header">
      <a class="brand" href="../index.html"><img src="../art/logo.svg" alt="" width="28" height="28" />xl-stack</a>
      <nav aria-label="Site">
        <a href="../index.html">Demos</a><a href="../index.html#download">Download</a><a href="#contents">Contents</a>
      </nav>
    </header>
    <div class="manual">
      <main>${markdown.parse(readFileSync(path, 'utf8'))}</main>
      <nav id="contents" aria-label="Manual">${links.join('')}</nav>
    </div>
  </body>
</html>
`;
}

/**
 * How to make each file of the manual, by its name.
 * @returns {Record<string, () => string | Uint8Array>}
 */
export function manualFiles() {
  const docs = readdirSync('docs', { withFileTypes: true }).flatMap((entry) => (entry.isFile() ? entry.name : []));
  const readme = readFileSync('README.md', 'utf8');
  const orderOf = (/** @type {string} */ path) => readme.lastIndexOf(`](${path})`);
  const pages = docs.filter((name) => name.endsWith('.md')).map((name) => `docs/${name}`);
  const paths = ['README.md', ...pages.sort((a, b) => orderOf(a) - orderOf(b))];
  const pictures = docs.filter((name) => !name.endsWith('.md'));
  return {
    ...Object.fromEntries(paths.map((path) => [pageOf(path), () => renderPage(path, paths)])),
    ...Object.fromEntries(pictures.map((name) => [name, () => readFileSync(`docs/${name}`)])),
    'LICENSE.txt': () => readFileSync('LICENSE'),
    'manual.css': () => ['site', 'manual'].map((name) => readFileSync(`demo/site/${name}.css`, 'utf8')).join('\n'),
  };
}
