import { resolve } from 'node:path';
import { minifyTemplates } from './minify-templates.mjs';
import { staticFields } from './static-fields.mjs';

/** @import { InlineConfig, LibraryOptions, Plugin, Rolldown } from 'vite' */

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
 * Vite's options for a minified script in dist/cdn/, with its dependencies inside.
 * @param {LibraryOptions} lib
 * @param {Rolldown.OutputOptions} output
 * @returns {InlineConfig}
 */
export function cdnOptions(lib, output) {
  return {
    root: resolve(import.meta.dirname, '..'),
    configFile: false,
    logLevel: 'warn',
    plugins: [minifyTemplates(), staticFields(), asciiOnly],
    // Inside the development server, Vite would otherwise pick Lit's development build.
    resolve: { conditions: ['module', 'browser', 'production'] },
    build: {
      outDir: 'dist/cdn',
      emptyOutDir: false,
      // test/e2e/compatibility.test.mjs checks the result against the oldest browsers.
      target: 'es2022',
      modulePreload: false,
      lib,
      rolldownOptions: { checks: { bundlerTimings: false }, output: { minify: true, comments: false, ...output } },
    },
  };
}
