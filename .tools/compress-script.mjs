// Terser finds more to save than the bundler's minifier alone: it inlines more, and shortens internal member names.
import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { minify } from 'terser';
import ts from 'typescript';

/** @import { Plugin } from 'vite' */

const COMPRESS = { passes: 3, hoist_funs: true, pure_getters: true, unsafe_arrows: true };
const SOURCE = resolve(import.meta.dirname, '../src');

/**
 * The files whose classes and interfaces stay inside one copy of the library. Never list one that declares a public
 * type, or a shape that copies share through `pageWide`.
 */
const INTERNAL_FILES = [
  /^draw\//,
  /^elements\/layer\/(fade-guard|renderer)\.ts/,
  /^elements\/stack\/(arrangement|containment|content-3d|members|plain-child|tab-stop)\.ts/,
  /^engine\/(activity|frame-limit|inputs|membership|native-animation|pose-controller|stack-controller)\.ts/,
  /^input\/(locate\.ts|pointer\/|scroll\/|sensors\/tilt\.ts)/,
  /^pose\/(cover|drive-syntax|drive-tokens|formula|mixing|noise-gate|scroll-range|scroll-views|smoothing)\.ts/,
  /^shared\/(intensity|live-sheet)\.ts/,
];

/** The folders that can declare a shape which the stack's script reads or hands out. */
const SEARCHED_FILES = /^(draw|engine|input|pose|shared|elements\/(stack|layer))\/.*\.ts$/;

/** Members that only internal files declare, and that nothing names in a string, as a look-up by name would. */
function internalMembers() {
  const internal = new Set();
  const kept = new Set();
  for (const path of readdirSync(SOURCE, { recursive: true, encoding: 'utf8' })) {
    const file = path.replaceAll('\\', '/');
    if (!SEARCHED_FILES.test(file)) continue;
    const declared = INTERNAL_FILES.some((pattern) => pattern.test(file)) ? internal : kept;
    /** @param {ts.Node} node */
    const visit = (node) => {
      const name = ts.isClassElement(node) || ts.isTypeElement(node) ? node.name : undefined;
      if (name && ts.isIdentifier(name)) declared.add(name.text);
      if (ts.isStringLiteralLike(node)) kept.add(node.text);
      node.forEachChild(visit);
    };
    visit(ts.createSourceFile(file, readFileSync(join(SOURCE, file), 'utf8'), ts.ScriptTarget.Latest));
  }
  return [...internal].filter((name) => !kept.has(name));
}

/**
 * For xl-stack.js. It runs before the bundler's own minifier, whose variable names compress better.
 * @type {Plugin}
 */
export const compressStackScript = {
  name: 'compress-stack-script',
  renderChunk: {
    order: 'post',
    async handler(code, { moduleIds }) {
      // Lit calls some of our members, such as `hostConnected`. Terser itself keeps the platform's names.
      const dependencies = moduleIds.filter((id) => id.includes('node_modules')).map((id) => readFileSync(id, 'utf8'));
      const reserved = dependencies.join().match(/\w+/g) ?? [];
      const regex = new RegExp(`^(${internalMembers().join('|')})$`);
      return (await minify(code, { ecma: 2020, compress: COMPRESS, mangle: { properties: { regex, reserved } } })).code;
    },
  },
};

/**
 * Properties that never leave xl-scroll.js. None may be the platform's, or a member of a page-wide object, which other
 * copies of the library use.
 */
const PRIVATE_PROPERTIES = [
  '.*(Px|Ms)',
  'amount|area|condition|constants|cornerAt|dependOn|drawn|element|intensity|intensityOf|isPage|isPinned|query',
  'setWanted|showAtOnce|sizeOf|speed|stops|style|unit|unsubscribe|withLayer',
].join('|');

/**
 * For xl-scroll.js. It runs after the bundler's own minifier.
 * @type {Plugin}
 */
export const compressScrollScript = {
  name: 'compress-scroll-script',
  async generateBundle(_, bundle) {
    for (const file of Object.values(bundle)) {
      if (file.type !== 'chunk') continue;
      const { code } = await minify(file.code, {
        ecma: 2020,
        // `unsafe` only assumes that built-ins such as `Number` have not been replaced.
        compress: { ...COMPRESS, unsafe: true },
        mangle: { properties: { builtins: true, regex: new RegExp(`^(${PRIVATE_PROPERTIES})$`) } },
        format: { ascii_only: true },
      });
      file.code = code ?? file.code;
    }
  },
};
