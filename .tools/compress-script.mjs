// A pass of Terser before the bundler's own minifier. It inlines more, and shortens the names of internal members.
import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { minify } from 'terser';
import ts from 'typescript';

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

/** @returns {import('vite').Plugin} */
export function compressScript() {
  return {
    name: 'compress-script',
    renderChunk: {
      order: 'post',
      async handler(code, { moduleIds }) {
        // Lit calls some of our members, such as `hostConnected`. Terser itself keeps the platform's names.
        const dependencies = moduleIds
          .filter((id) => id.includes('node_modules'))
          .map((id) => readFileSync(id, 'utf8'));
        const reserved = dependencies.join().match(/\w+/g) ?? [];
        const regex = new RegExp(`^(${internalMembers().join('|')})$`);
        const compress = { passes: 2, hoist_funs: true, keep_fargs: false };
        return (await minify(code, { ecma: 2020, compress, mangle: { properties: { regex, reserved } } })).code;
      },
    },
  };
}
