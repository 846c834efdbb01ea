import { visitRegExpAST, parseRegExpLiteral } from '@eslint-community/regexpp';
import { parse } from 'acorn';
import { full as walk } from 'acorn-walk';
import { browsersWithout } from './floor.mjs';

// The oldest browsers have all the syntax of ES2021, and the parser refuses whatever came after ES2022. These remain.
const FEATURES = {
  staticBlock: 'javascript.classes.static.initialization_blocks',
  staticField: 'javascript.classes.static.class_fields',
  field: 'javascript.classes.public_class_fields',
  privateField: 'javascript.classes.private_class_fields',
  privateMethod: 'javascript.classes.private_class_methods',
  privateIn: 'javascript.classes.private_class_fields_in',
  indicesFlag: 'javascript.builtins.RegExp.hasIndices',
  // From ES2018, but Safari was late.
  lookbehind: 'javascript.regular_expressions.lookbehind_assertion',
};

function featuresOfRegExp(literal) {
  const features = [];
  visitRegExpAST(parseRegExpLiteral(literal), {
    onAssertionEnter: ({ kind }) => kind === 'lookbehind' && features.push(FEATURES.lookbehind),
    onFlagsEnter: ({ hasIndices }) => hasIndices && features.push(FEATURES.indicesFlag),
  });
  return features;
}

function featuresOf(node) {
  const isPrivate = (name) => name.type === 'PrivateIdentifier';
  switch (node.type) {
    case 'StaticBlock':
      return [FEATURES.staticBlock];
    case 'PropertyDefinition':
      return [isPrivate(node.key) ? FEATURES.privateField : FEATURES.field, node.static && FEATURES.staticField];
    case 'MethodDefinition':
      return [isPrivate(node.key) && FEATURES.privateMethod];
    case 'BinaryExpression':
      return [isPrivate(node.left) && FEATURES.privateIn];
    // A pattern in a string parses, and then throws.
    case 'TemplateElement':
      return [/\(\?<[=!]/.test(node.value.raw) && FEATURES.lookbehind];
    case 'Literal':
      return node.regex ? featuresOfRegExp(node.raw) : [/\(\?<[=!]/.test(node.raw) && FEATURES.lookbehind];
    default:
      return [];
  }
}

/** The syntax in some JavaScript that one of the oldest browsers lacks. */
export function syntaxTooNew(code) {
  let program;
  try {
    program = parse(code, { ecmaVersion: 2022, sourceType: 'module' });
  } catch (error) {
    return [`newer than ES2022: ${error.message}`];
  }
  const used = new Set();
  walk(program, (node) => featuresOf(node).forEach((feature) => used.add(feature)));
  return [...used].filter((feature) => feature && browsersWithout(feature).length > 0);
}
