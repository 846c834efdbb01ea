// The self-contained classic scripts, which put their exports on the global `XL`.
import { minify } from 'terser';
import { build } from 'vite';
import { cdnOptions } from './cdn-options.mjs';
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
 */
export function classicScriptOptions(name, entry) {
  return cdnOptions(
    { entry, name: 'XL', formats: ['iife'], fileName: () => `${name}.js` },
    // When a page loads two scripts, the first one's classes are those registered, so its exports must stay.
    { postBanner: `${LICENCE_NOTICE}\n{let first=self.XL;`, postFooter: 'Object.assign(XL,first)}' },
  );
}

/**
 * Properties that never leave xl-scroll.js. None may be the platform's, or a member of a page-wide object, which other
 * copies of the library use.
 */
const PRIVATE_PROPERTIES =
  /(Px|Ms)$|^(isPage|element|speed|stops|style|constants|withLayer|area|drawn|cornerAt|amount|unit|condition|query|intensity|unsubscribe)$/;

/**
 * Terser finds some more to save after the bundler's own minifier.
 * @type {Plugin}
 */
const secondMinifier = {
  name: 'second-minifier',
  async generateBundle(_, bundle) {
    for (const file of Object.values(bundle)) {
      if (file.type !== 'chunk') continue;
      const { code } = await minify(file.code, {
        ecma: 2020,
        compress: { passes: 3, hoist_funs: true, pure_getters: true, unsafe_arrows: true },
        mangle: { properties: { builtins: true, regex: PRIVATE_PROPERTIES } },
        format: { ascii_only: true },
      });
      file.code = code ?? file.code;
    }
  },
};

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
  return { ...options, plugins: [options.plugins, secondMinifier] };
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
