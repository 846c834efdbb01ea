// ESLint rules for the layout of src/ and demo/, which docs/architecture.md describes. Imports of types count like any other.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import ts from 'typescript';

/** @import { Rule } from 'eslint' */

const MIDDLE_LAYERS = ['loading', 'gpu', 'draw', 'engine'];
const LOW_LAYERS = ['input', 'pose', 'formats', 'shared'];

/**
 * What each layer may import, besides its own files. The entries are the files at the top of src/.
 * @type {Record<string, string[]>}
 */
const MAY_IMPORT = {
  demo: ['entries', 'internal'],
  hosts: ['entries'],
  internal: ['elements', ...MIDDLE_LAYERS, ...LOW_LAYERS],
  entries: ['elements', 'effects', ...MIDDLE_LAYERS, ...LOW_LAYERS],
  elements: [...MIDDLE_LAYERS, ...LOW_LAYERS],
  effects: ['draw', 'engine', 'input', 'pose', 'shared'],
  loading: ['gpu', 'engine', ...LOW_LAYERS],
  gpu: ['engine', ...LOW_LAYERS],
  draw: ['engine', 'pose', 'shared'],
  engine: ['input', 'pose', 'shared'],
  input: ['pose', 'shared'],
  pose: ['shared'],
  formats: ['shared'],
  shared: [],
};

/** In these layers, each folder stands alone. */
const DIVIDED_LAYERS = ['elements', 'hosts'];

/**
 * @param {string} file
 * @param {string} root The project's folder.
 */
function placeOf(file, root) {
  const [top, folder = '', ...rest] = relative(root, file).split(sep);
  if (top === 'demo') return { layer: top, name: top };
  if (top !== 'src') return undefined;
  const layer = rest.length === 0 ? 'entries' : folder;
  return { layer, name: DIVIDED_LAYERS.includes(layer) ? `${layer}/${rest[0]}` : layer };
}

/**
 * The project's own files that some code imports, and where in it each is named.
 * @param {string} file
 * @param {string} code
 */
function importsOf(file, code) {
  return ts
    .preProcessFile(code)
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName, pos }) => {
      const path = resolve(dirname(file), fileName);
      const sources = ['.ts', '.tsx'].map((extension) => path.replace(/\.jsx?$/, extension));
      return { target: sources.find(existsSync) ?? path, position: pos };
    });
}

/**
 * A chain of imports that leads from one file to another, if there is one.
 * @param {string} from
 * @param {string} to
 * @param {Set<string>} seen
 * @returns {string[] | undefined}
 */
function chainBetween(from, to, seen = new Set()) {
  if (from === to) return [to];
  if (seen.has(from) || !existsSync(from)) return undefined;
  seen.add(from);
  for (const { target } of importsOf(from, readFileSync(from, 'utf8'))) {
    const chain = chainBetween(target, to, seen);
    if (chain) return [from, ...chain];
  }
  return undefined;
}

/**
 * @param {(file: string, target: string, root: string) => string | undefined} faultOf
 * @returns {Rule.RuleModule}
 */
function ruleForEachImport(faultOf) {
  return {
    create: (context) => ({
      Program() {
        const { filename, sourceCode, cwd } = context;
        for (const { target, position } of importsOf(filename, sourceCode.text)) {
          const message = faultOf(filename, target, cwd);
          if (message) context.report({ message, loc: sourceCode.getLocFromIndex(position) });
        }
      },
    }),
  };
}

const direction = ruleForEachImport((file, target, root) => {
  const from = placeOf(file, root);
  const to = placeOf(target, root);
  if (!from || !to || from.name === to.name || MAY_IMPORT[from.layer]?.includes(to.layer)) return undefined;
  return `${from.name} may not import ${to.name}. See docs/architecture.md.`;
});

const noCircles = ruleForEachImport((file, target, root) => {
  const chain = chainBetween(target, file);
  return chain && `This import comes full circle: ${chain.map((each) => relative(root, each)).join(' → ')}.`;
});

export const importRules = { rules: { direction, 'no-circles': noCircles } };
