// Every HTML snippet in the manual is loaded as a reader would paste it, and every link is followed.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, extname, join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { unzipSync } from 'fflate';
import { DOWNLOADS } from '../../.tools/downloads.mjs';
import { slopingMap } from '../package/samples.mjs';
import { eventually, inEachBrowser, serve, WATCHER } from '../support/e2e.mjs';
import { findBrowsers } from '../support/find-browsers.mjs';
import { gDepthPhoto } from '../support/photos.mjs';

const FILES = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const textOf = (file) => readFileSync(file, 'utf8');
const snippetsOf = (file) => [...textOf(file).matchAll(/```html(?: \w+)?\n([^]*?)```/g)].map(([, html]) => html);

/** A fragment may name the reader's own files, so a sample of the right kind stands in for each. */
function standIn(path, tag) {
  if (existsSync(`demo/public/${path}`)) return readFileSync(`demo/public/${path}`);
  if (extname(path) === '.svg') return readFileSync('demo/public/art/planet.svg');
  const picture = readFileSync('docs/hero.jpg');
  if (path.includes('portrait')) return gDepthPhoto(picture, slopingMap());
  if (extname(path) !== '.zip') return picture;
  return readFileSync(
    tag === 'xl-scene' ? 'demo/public/scenes/Alpine_Dawn.zip' : 'demo/public/materials/carbon-fibre.zip',
  );
}

/** Lists what is wrong with the page, once every element has loaded what it names. */
async function inspect() {
  const ours = [...document.querySelectorAll('*')].filter(({ localName }) => localName.includes('-'));
  for (let frame = 0; frame < 5; frame++) await new Promise(requestAnimationFrame);
  const isKnown = (element, name) =>
    element.constructor.observedAttributes?.includes(name) ||
    name in HTMLElement.prototype ||
    /^(class|tabindex|aria-|data-)/.test(name);
  return [
    ...window.problems,
    ...ours.filter((element) => !element.matches(':defined')).map(({ localName }) => `unknown tag ${localName}`),
    ...ours.flatMap((element) =>
      element
        .getAttributeNames()
        .filter((name) => !isKnown(element, name))
        .map((name) => `unknown attribute ${name}`),
    ),
    ...ours.filter((element) => element.src && !window.loaded.has(element)).map(({ src }) => `${src} has not loaded`),
  ];
}

inEachBrowser(
  'snippets',
  (browser) => {
    let server;
    before(async () => {
      server = await serve();
      for (const [path, body] of Object.entries(unzipSync(DOWNLOADS['xl.zip']())))
        server.pages.set(`/${path}`, { body });
    });
    after(() => server.close());

    async function load(html) {
      for (const [, tag, attributes] of html.matchAll(/<([\w-]+)([^>]*)>/g)) {
        for (const [, path] of attributes.matchAll(/"\/?([\w/-]+\.(?:zip|png|jpg|webp|svg))"/g)) {
          server.pages.set(`/${path}`, { body: standIn(path, tag) });
        }
      }
      // A bundler would resolve the package's name.
      const importMap = `<script type="importmap">{ "imports": { "xl-stack": "/xl/xl.js" } }</script>`;
      const script = /<script [^>]*src="\/?(xl|dist\/cdn)\//.test(html) ? '' : '<script src="xl/xl-all.js"></script>';
      const watcher = `${WATCHER}; loaded = new Set(); addEventListener('xl-load', ({ target }) => loaded.add(target))`;
      server.pages.set('/snippet.html', {
        body: `<!doctype html><script>${watcher}</script>${importMap}${script}${html}`,
      });
      await browser.open(`${server.origin}/snippet.html`);
    }

    for (const file of FILES.filter((each) => snippetsOf(each).length > 0)) {
      it(`loads those of ${file} with no warning`, async () => {
        for (const html of snippetsOf(file)) {
          await load(html);
          await eventually(async () => assert.deepEqual(await browser.evaluate(inspect), [], html));
        }
      });
    }

    it('moves the README’s stack under the mouse', async () => {
      await load(snippetsOf('README.md').find((html) => html.includes('<xl-stack')));
      const left = () =>
        browser.evaluate(() => document.querySelector('x-layer:last-child').getBoundingClientRect().left);
      const atRest = await left();
      await browser.mouseMove(950, 160);
      await eventually(async () => assert.ok((await left()) > atRest + 70));
    });
  },
  // Warnings do not depend on the engine.
  (name) => name === findBrowsers()[0].name,
);

describe('links', () => {
  const anchorsOf = (file) =>
    [...textOf(file).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );

  it('lead to files and headings that exist', () => {
    const broken = FILES.flatMap((file) =>
      [...textOf(file).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)]
        .filter(([, path, anchor]) => {
          const target = path ? join(dirname(file), path) : file;
          return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
        })
        .map(([link]) => `${file}: ${link}`),
    );
    assert.deepEqual(broken, []);
  });
});
