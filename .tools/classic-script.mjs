import { resolve } from 'node:path';
import { build } from 'vite';
import { minifyTemplates } from './minify-templates.mjs';

/** @import { InlineConfig, Plugin, Rolldown } from 'vite' */

const root = resolve(import.meta.dirname, '..');
const MODULE_ID = 'virtual:classic-script';

/** @param {string} character */
const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/**
 * A classic script is read in its page's encoding unless the server names one, and many servers do not.
 * @type {Plugin}
 */
const asciiOnly = {
  name: 'ascii-only',
  generateBundle(_, bundle) {
    for (const file of Object.values(bundle)) {
      if (file.type === 'chunk') file.code = file.code.replace(/[\u0080-\uffff]/g, escape);
    }
  },
};

/**
 * Vite's options for one self-contained classic script, `dist/cdn/<name>.js`.
 * @param {string} name
 * @param {string} entry
 * @returns {InlineConfig}
 */
export function classicScriptOptions(name, entry) {
  return {
    root,
    configFile: false,
    logLevel: 'warn',
    plugins: [minifyTemplates(), asciiOnly],
    // Inside the development server, Vite would otherwise pick Lit's development build.
    resolve: { conditions: ['module', 'browser', 'production'] },
    build: {
      outDir: 'dist/cdn',
      emptyOutDir: false,
      target: 'es2022',
      lib: { entry, name: 'XL', formats: ['iife'], fileName: () => `${name}.js` },
      // When a page loads two scripts, the first one's classes are those registered, so its exports must stay.
      rolldownOptions: {
        output: { minify: true, postBanner: '{let first=self.XL;', postFooter: 'Object.assign(XL,first)}' },
      },
    },
  };
}

/**
 * A Vite plugin whose module exports the text of `xl-stack.js`, built in memory so that the demo needs no dist/.
 * @returns {Plugin}
 */
export function classicScriptText() {
  return {
    name: 'classic-script-text',
    resolveId: (id) => (id === MODULE_ID ? `\0${id}` : null),
    async load(id) {
      if (id !== `\0${MODULE_ID}`) return null;
      const options = classicScriptOptions('xl-stack', 'src/index.ts');
      const result = await build({ ...options, build: { ...options.build, write: false } });
      const [{ output }] = /** @type {[Rolldown.RolldownOutput]} */ (result);
      const [{ code, moduleIds }] = output;
      const sources = moduleIds.filter((file) => !file.startsWith('\0') && !file.includes('node_modules'));
      for (const file of sources) this.addWatchFile(file);
      return `export default ${JSON.stringify(code)};`;
    },
  };
}
