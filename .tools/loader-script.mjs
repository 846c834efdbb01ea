// dist/cdn/xl.js, and the chunks that it loads. Their names change with their content, so they can be cached for ever.
import { cdnOptions } from './cdn-options.mjs';
import { LICENCE_NOTICE } from './licences.mjs';

/** @import { Rolldown } from 'vite' */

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
 * compress badly. What the stack shares goes in two: the base, which is all that a carousel needs, and the pose engine.
 * @param {string} moduleId
 * @param {Rolldown.ChunkingContext} context
 */
function chunkOf(moduleId, context) {
  const entries = entriesThatNeed(moduleId, context);
  if (!entries.includes('index') || entries.length === 1) return null;
  return entries.includes('carousel') ? 'base' : 'pose';
}

/**
 * A group takes its modules' dependencies with it, so the base must be listed first.
 * @param {'base' | 'pose'} name
 * @returns {Rolldown.CodeSplittingGroup}
 */
function sharedChunk(name) {
  return { debugName: name, name: (moduleId, context) => (chunkOf(moduleId, context) === name ? name : null) };
}

export function loaderOptions() {
  return cdnOptions(
    { entry: 'src/hosts/loader/xl.ts', formats: ['es'], fileName: () => 'xl.js' },
    {
      postBanner: LICENCE_NOTICE,
      // The bundler names an index file after its folder.
      chunkFileNames: ({ name }) => `chunks/${name === 'src' ? 'stack' : name}-[hash].js`,
      codeSplitting: { groups: [sharedChunk('base'), sharedChunk('pose')] },
    },
  );
}
