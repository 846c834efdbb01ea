// The build's own tools, where a mistake would pass unseen.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { ESLint } from 'eslint';
import { squeezeTemplates } from '../../.tools/minify-templates.mjs';

describe('minified templates', () => {
  for (const [title, source, expected] of [
    ['lose CSS comments and indentation', 'css`\n  /* Why. */\n  a,\n  b {\n    top: 0;\n  }\n`', 'css`a,b{top:0}`'],
    [
      'keep the spaces of selectors and sums',
      'css`a :hover { top: calc(1px + 2%) }`',
      'css`a :hover{top:calc(1px + 2%)}`',
    ],
    [
      'keep CSS strings and addresses',
      'css`a { b: ", /* c */ "; d: url(e;  f) }`',
      'css`a{b:", /* c */ ";d:url(e;  f)}`',
    ],
    ['are not misled by a quote in a comment', "css`/* it's */ a { b: 'c  d' }`", "css`a{b:'c  d'}`"],
    [
      'keep the spaces round a value put in',
      '/* css */ `a { margin: ${x}  ${y}px; }`',
      '/* css */ `a{margin:${x} ${y}px}`',
    ],
    ['keep the ends of a piece of a value', 'css` ${x} 0 `', 'css` ${x} 0 `'],
    ['keep a custom property that is one space', 'css`a { --b: ; c: d }`', 'css`a{--b: ;c:d}`'],
    ['stay whole when a comment holds a value', 'css`a { /* ${x} */ }`', 'css`a { /* ${x} */ }`'],
    [
      'keep one space between tags',
      'html`<a\n  b=${c}\n></a>\n  <i d="e\n f"></i>`',
      'html`<a b=${c} ></a> <i d="e\n f"></i>`',
    ],
    ['are found inside others', 'html`<a>\n  ${html`<b>\n  </b>`}</a>`', 'html`<a> ${html`<b> </b>`}</a>`'],
    ['leave preformatted text', 'html`<pre>\n  a</pre>`', 'html`<pre>\n  a</pre>`'],
    ['leave other text', 'warn(`a,  b: ${c}`, "css`a { }`")', 'warn(`a,  b: ${c}`, "css`a { }`")'],
    [
      'keep the lines and signs of a shader',
      '/* glsl */ `#version 300 es\n  // Why.\n  #define A (1)\n  ${more}\n  b = f(c - -d, e); // So.\n`',
      '/* glsl */ `#version 300 es\n#define A (1)\n${more}\nb=f(c - -d,e);\n`',
    ],
  ]) {
    it(title, () => assert.equal(squeezeTemplates(source), expected));
  }
});

describe('the rules for imports', () => {
  const eslint = new ESLint();
  async function brokenRules(filePath, path) {
    const [{ messages }] = await eslint.lintText(`export type { A } from '${path}';\n`, { filePath });
    return messages.map(({ ruleId }) => ruleId);
  }

  for (const [file, path, expected] of [
    ['src/elements/a/a.ts', '../../engine/b.js', []],
    ['src/elements/a/a.ts', './b.js', []],
    ['src/hosts/a/a.ts', '../../index.js', []],
    ['src/elements/a/a.ts', '../b/b.js', ['imports/direction']],
    ['src/engine/a.ts', '../elements/b/b.js', ['imports/direction']],
    ['src/pose/a.ts', '../input/b.js', ['imports/direction']],
    ['src/shared/a.ts', '../index.js', ['imports/direction']],
    ['src/hosts/a/a.ts', '../../shared/b.js', ['imports/direction']],
    ['src/effects/a.ts', '../engine/b.js', []],
    ['src/effects/a.ts', '../elements/b/b.js', ['imports/direction']],
    ['src/effects/a.ts', 'lit', ['no-restricted-imports']],
    ['src/engine/a.ts', '../draw/b.js', ['imports/direction']],
    ['src/hosts/a/a.ts', '../../internal/b.js', ['imports/direction']],
    ['demo/playground/a.ts', '../../src/index.js', []],
    ['demo/playground/a.ts', '../../src/internal/b.js', []],
    ['demo/playground/a.ts', '../../src/pose/b.js', ['imports/direction']],
    ['src/index.ts', './all.js', ['imports/no-circles']],
  ]) {
    it(`${expected.length > 0 ? 'refuse' : 'allow'} ${path} in ${file}`, async () => {
      assert.deepEqual(await brokenRules(file, path), expected);
    });
  }
});
