// dist/cdn/xl.js, and the chunks that it loads. Their names change with their content, so they can be cached for ever.
import { cdnOptions } from './cdn-options.mjs';
import { LICENCE_NOTICE } from './licences.mjs';

/** @import { Plugin, Rolldown } from 'vite' */

/** Captures the path, from the loader's folder. */
const DYNAMIC_IMPORT = /import\([`"']\.\/(.*?)[`"']\)/g;

/**
 * The names of the entries that need a module, such as `index` and `carousel`.
 * @param {string} moduleId
 * @param {Rolldown.ChunkingContext} context
 */
function entriesThatNeed(moduleId, context) {
  const ids = new Set([moduleId]);
  // The set grows as it is walked.
  for (const id of ids) context.getModuleInfo(id)?.importers.forEach((importer) => ids.add(importer));
  return [...ids].flatMap((id) => /[\\/]src[\\/]([\w-]+)\.ts$/.exec(id)?.[1] ?? []);
}

/**
 * Left alone, the bundler makes a file for every combination of entries, and a stack costs eight requests that
 * compress badly. So shared modules are grouped:
 *
 * - `core` has no Lit, and is needed by the scroll effects and by most elements.
 * - `scrolling` is needed only by the scroll effects and the stack.
 * - `base` is the rest of what a carousel shares with the stack, and `pose` is the pose engine.
 * - `loading` is what photos share with scenes: downloads, events and the canvas.
 * @param {string} moduleId
 * @param {Rolldown.ChunkingContext} context
 */
function chunkOf(moduleId, context) {
  const entries = entriesThatNeed(moduleId, context);
  const isNeededBy = (/** @type {string[]} */ ...names) => names.every((name) => entries.includes(name));
  if (isNeededBy('index', 'scroll')) return new Set(entries).size === 2 ? 'scrolling' : 'core';
  if (isNeededBy('index', 'carousel')) return 'base';
  if ((isNeededBy('index') && entries.length > 1) || isNeededBy('extrude', 'photo')) return 'pose';
  return isNeededBy('photo', 'scene') ? 'loading' : null;
}

/**
 * A group takes its modules' dependencies with it, so they are listed from the bottom up.
 * @param {'core' | 'scrolling' | 'base' | 'pose' | 'loading'} name
 * @returns {Rolldown.CodeSplittingGroup}
 */
function sharedChunk(name) {
  return { debugName: name, name: (moduleId, context) => (chunkOf(moduleId, context) === name ? name : null) };
}

/**
 * A browser finds a chunk's imports only once it has that chunk. Asking for them all at once saves a round trip.
 * @type {Plugin}
 */
const chunksInParallel = {
  name: 'chunks-in-parallel',
  generateBundle(_, bundle) {
    const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
    const loader = chunks.find(({ isEntry }) => isEntry);
    if (!loader) return;
    loader.code = loader.code.replace(DYNAMIC_IMPORT, (_, path) => {
      const paths = new Set([path]);
      // The set grows as it is walked.
      for (const each of paths)
        chunks.find(({ fileName }) => fileName === each)?.imports.forEach((next) => paths.add(next));
      return `Promise.all([${[...paths].map((each) => `import("./${each}")`)}])`;
    });
  },
};

export function loaderOptions() {
  const options = cdnOptions(
    { entry: 'src/hosts/loader/xl.ts', formats: ['es'], fileName: () => 'xl.js' },
    {
      postBanner: LICENCE_NOTICE,
      // The bundler names an index file after its folder.
      chunkFileNames: ({ name }) => `chunks/${name === 'src' ? 'stack' : name}-[hash].js`,
      codeSplitting: {
        groups: [
          sharedChunk('core'),
          sharedChunk('base'),
          sharedChunk('pose'),
          sharedChunk('scrolling'),
          sharedChunk('loading'),
        ],
      },
    },
  );
  return { ...options, plugins: [options.plugins, chunksInParallel] };
}
