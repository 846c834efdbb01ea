// TypeScript writes `static styles = …` as a static block, which Safari cannot parse before 16.4. This writes it back.
// A lower build target would do so too, but would also turn every private field into a look-up in a WeakMap.
import { parse } from 'acorn';
import { simple as walk } from 'acorn-walk';

/** @import { StaticBlock } from 'acorn' */

/**
 * The field that `static { this.name = value; }` stands for. Any other block has none.
 * @param {StaticBlock} block
 * @param {string} code
 */
function fieldOf({ body: [statement, ...others] }, code) {
  if (others.length > 0 || statement?.type !== 'ExpressionStatement') return undefined;
  const assignment = code.slice(statement.start, statement.expression.end);
  return /^this\.[\w$]+ = /.test(assignment) ? `static ${assignment.slice('this.'.length)};` : undefined;
}

/** @param {string} code JavaScript. */
export function restoreStaticFields(code) {
  if (!code.includes('static {')) return code;
  /** @type {StaticBlock[]} */
  const blocks = [];
  walk(parse(code, { ecmaVersion: 'latest', sourceType: 'module' }), { StaticBlock: (block) => blocks.push(block) });
  return blocks.reduceRight((edited, block) => {
    const field = fieldOf(block, code);
    return field ? edited.slice(0, block.start) + field + edited.slice(block.end) : edited;
  }, code);
}

/** @returns {import('vite').Plugin} */
export function staticFields() {
  return {
    name: 'static-fields',
    enforce: 'post',
    transform: (code, id) => (id.endsWith('.ts') ? restoreStaticFields(code) : null),
  };
}
