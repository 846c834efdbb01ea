// The self-contained classic scripts, which put their exports on the global `XL`.
import { build } from 'vite';
import { cdnOptions } from './cdn-options.mjs';
import { compressScrollScript, compressStackScript } from './compress-script.mjs';
import { LICENCE_NOTICE } from './licences.mjs';

/** @import { InlineConfig, Plugin, Rolldown } from 'vite' */

/** @type {Record<string, [name: string, entry: string]>} */
const SCRIPT_BY_MODULE = {
  'virtual:classic-script': ['xl-stack', 'src/index.ts'],
  'virtual:classic-script/xl-all': ['xl-all', 'src/all.ts'],
};

/**
 * Vite's options for `dist/cdn/<name>.js`.
 * @param {string} name
 * @param {string} entry
 * @returns {InlineConfig}
 */
export function classicScriptOptions(name, entry) {
  const options = cdnOptions(
    { entry, name: 'XL', formats: ['iife'], fileName: () => `${name}.js` },
    // When a page loads two scripts, the first one's classes are those registered, so its exports must stay.
    {
      postBanner: `${LICENCE_NOTICE}\n{let first=self.XL;`,
      postFooter: 'Object.assign(XL,first)}',
      generatedCode: { symbols: false },
    },
  );
  return name === 'xl-stack' ? { ...options, plugins: [options.plugins, compressStackScript] } : options;
}

/**
 * Vite's options for `dist/cdn/xl-scroll.js`, which exports nothing and so leaves `XL` alone.
 * @returns {InlineConfig}
 */
export function scrollScriptOptions() {
  const options = cdnOptions(
    { entry: 'src/scroll.ts', name: 'XL', formats: ['iife'], fileName: () => 'xl-scroll.js' },
    // It holds no one else's code.
    { postBanner: `/*! ${/Copyright.*/.exec(LICENCE_NOTICE)} */` },
  );
  return { ...options, plugins: [options.plugins, compressScrollScript] };
}

/**
 * A Vite plugin whose modules export the text of each script, built in memory so that it follows the source.
 * @returns {Plugin}
 */
export function classicScriptText() {
  return {
    name: 'classic-script-text',
    resolveId: (id) => (Object.hasOwn(SCRIPT_BY_MODULE, id) ? `\0${id}` : null),
    async load(id) {
      const script = id.startsWith('\0') && SCRIPT_BY_MODULE[id.slice(1)];
      if (!script) return null;
      const options = classicScriptOptions(...script);
      const result = await build({ ...options, build: { ...options.build, write: false } });
      const [{ output }] = /** @type {[Rolldown.RolldownOutput]} */ (result);
      const [{ code, moduleIds }] = output;
      const sources = moduleIds.filter((file) => !file.startsWith('\0') && !file.includes('node_modules'));
      for (const file of sources) this.addWatchFile(file);
      return `export default ${JSON.stringify(code)};`;
    },
  };
}
