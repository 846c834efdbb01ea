// Packs the WordPress plugin. It holds the loader, the scroll effects and the style sheet, which must be in dist/ already.
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { basename, join, sep } from 'node:path';
import { zipSync } from 'fflate';
import { build } from 'vite';
import { LICENCE_NOTICE } from './licences.mjs';
import { pluginElements } from './wordpress-elements.mjs';
import { translationTemplate } from './wordpress-translations.mjs';

const SOURCE = 'src/hosts/wordpress';
const WORDPRESS_PACKAGE = '@wordpress/';

/** The demo's pictures that the inserter's previews and the patterns show. Posts keep their URLs, so never remove one. */
const SAMPLES = [
  ...['sky', 'peaks', 'lake', 'shore', 'pines'].map((layer) => `art/valley-${layer}.svg`),
  ...['aurora', 'dunes', 'lighthouse'].map((name) => `art/carousel/${name}.svg`),
  'photos/balloons.webp',
  'photos/balloons-depth.webp',
];

/** @typedef {Record<string, string | Buffer>} Files Contents by path in the plugin. */

export async function buildWordPressPlugin() {
  const files = { ...serverFiles(), ...libraryFiles(), ...styleSheets(), ...samples(), ...(await scripts()) };
  const entries = Object.entries(files).map(([path, content]) => [`xl-stack/${path}`, Buffer.from(content)]);
  writeFileSync('dist/xl-stack-wordpress.zip', zipSync(Object.fromEntries(entries)));
}

/** @param {string} path */
const textOf = (path) => readFileSync(path, 'utf8');

/**
 * @param {string} folder
 * @param {string} destination Their folder in the plugin, ending in a slash, or nothing for its root.
 * @param {string} [ending] Of the names to take.
 * @returns {Record<string, string>}
 */
function filesIn(folder, destination, ending = '') {
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith(ending) && statSync(join(folder, path)).isFile())
    .sort();
  return Object.fromEntries(paths.map((path) => [destination + path.replaceAll(sep, '/'), textOf(join(folder, path))]));
}

/** @returns {Files} */
function serverFiles() {
  const { version } = JSON.parse(textOf('package.json'));
  const withVersion = (/** @type {string} */ name) => textOf(`${SOURCE}/plugin/${name}`).replace('{version}', version);
  const files = {
    ...filesIn(`${SOURCE}/plugin`, ''),
    ...filesIn(`${SOURCE}/blocks`, 'blocks/', 'block.json'),
    'xl-stack.php': withVersion('xl-stack.php'),
    'readme.txt': withVersion('readme.txt'),
  };
  const editorSource = Object.values({ ...filesIn(SOURCE, '', '.ts'), ...filesIn(SOURCE, '', '.tsx') }).join('\n');
  return {
    ...files,
    'elements.json': JSON.stringify(pluginElements()),
    'languages/xl-stack.pot': translationTemplate({ ...files, 'block-editor.js': editorSource }, version),
  };
}

/** @returns {Files} */
function libraryFiles() {
  return {
    ...filesIn('dist/cdn/chunks', 'library/chunks/'),
    'library/xl.js': textOf('dist/cdn/xl.js'),
    'library/xl-scroll.js': textOf('dist/cdn/xl-scroll.js'),
    'LICENSES.txt': textOf('dist/cdn/LICENSES.txt'),
  };
}

/** @returns {Files} */
function samples() {
  return Object.fromEntries(SAMPLES.map((path) => [`samples/${basename(path)}`, readFileSync(`demo/public/${path}`)]));
}

/** @returns {Files} */
function styleSheets() {
  const blockSheets = Object.values(filesIn(`${SOURCE}/blocks`, '', 'style.css'));
  return {
    'blocks.css': [textOf('dist/xl-stack.css'), ...blockSheets].join('\n'),
    'editor.css': textOf(`${SOURCE}/editor/editor.css`),
  };
}

/** @returns {Promise<Files>} */
async function scripts() {
  const blockEditor = await bundle('block-editor.ts', 'iife');
  const handles = blockEditor.imports.map((name) => name.replace(WORDPRESS_PACKAGE, 'wp-'));
  return {
    'block-editor.js': blockEditor.code,
    'editor-dependencies.json': JSON.stringify(handles),
    'classic-editor.js': (await bundle('classic-editor.ts', 'iife')).code,
    'open-menu.js': (await bundle('open-menu.ts', 'iife')).code,
    'prepare-photo.js': (await bundle('prepare-photo.ts', 'es')).code,
  };
}

/** @param {string} name Such as `@wordpress/block-editor`, which is on the page as `wp.blockEditor`. */
function globalOf(name) {
  return name.replace(WORDPRESS_PACKAGE, 'wp.').replace(/-(\w)/g, (_, letter) => letter.toUpperCase());
}

/**
 * @param {string} entry
 * @param {'iife' | 'es'} format
 */
async function bundle(entry, format) {
  const elements = Object.entries(pluginElements());
  const inlineTags = elements.filter(([, { isInline }]) => isInline).map(([tag]) => tag);
  const results = await build({
    configFile: false,
    logLevel: 'warn',
    define: { TAGS: JSON.stringify(elements.map(([tag]) => tag)), INLINE_TAGS: JSON.stringify(inlineTags) },
    build: {
      write: false,
      target: 'es2021',
      // Left readable, so that translation tools find the calls to `__`.
      minify: false,
      lib: { entry: `${SOURCE}/${entry}`, name: 'xlStackEditor', formats: [format] },
      rolldownOptions: {
        external: (name) => name.startsWith(WORDPRESS_PACKAGE),
        output: { globals: globalOf, codeSplitting: false, postBanner: LICENCE_NOTICE },
      },
    },
  });
  const [{ output }] = /** @type {import('vite').Rolldown.RolldownOutput[]} */ (results);
  return output[0];
}
