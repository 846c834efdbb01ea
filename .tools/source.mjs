// Answers questions about src/ that need names followed across files, which the manifest's analyzer cannot do.
import { readdirSync } from 'node:fs';
import ts from 'typescript';

/** The entries are the files at the top of src/. */
export const ENTRY_NAMES = readdirSync('src')
  .filter((file) => file.endsWith('.ts'))
  .map((file) => file.replace('.ts', ''));

const program = ts.createProgram(
  ENTRY_NAMES.map((name) => `src/${name}.ts`),
  { module: ts.ModuleKind.NodeNext, strict: true, lib: ['lib.es2023.d.ts'], types: [] },
);
const checker = program.getTypeChecker();

/** @type {Record<string, unknown>} */
const CONSTANTS = { true: true, false: false, null: null, undefined, Infinity, 'Math.PI': Math.PI };

/** @type {Record<string, (left: number, right: number) => number>} */
const OPERATORS = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
};

/** @param {ts.Symbol} symbol */
const followImports = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);

/** @param {ts.Node} node */
function cannotEvaluate(node) {
  return new Error(`${node.getSourceFile().fileName}: a default must be a constant, and ${node.getText()} is not.`);
}

/**
 * @param {ts.Symbol | undefined} symbol
 * @param {ts.Node} use
 */
function valueOfConstant(symbol, use) {
  const declaration = symbol && followImports(symbol).valueDeclaration;
  if (!declaration || !ts.isVariableDeclaration(declaration) || !declaration.initializer) throw cannotEvaluate(use);
  return evaluate(declaration.initializer);
}

/** @param {ts.ObjectLiteralElementLike} property */
function evaluateProperty(property) {
  if (ts.isSpreadAssignment(property)) return evaluate(property.expression);
  const name = property.name.getText();
  if (ts.isPropertyAssignment(property)) return { [name]: evaluate(property.initializer) };
  return { [name]: valueOfConstant(checker.getShorthandAssignmentValueSymbol(property), property) };
}

/**
 * The value of a constant expression, such as `DEFAULTS.tiltRange` or `Math.PI / 6`.
 * @param {ts.Expression} node
 * @returns {unknown}
 */
function evaluate(node) {
  const text = node.getText();
  if (Object.hasOwn(CONSTANTS, text)) return CONSTANTS[text];
  if (ts.isStringLiteralLike(node)) return node.text;
  if (ts.isNumericLiteral(node)) return Number(node.text);
  if (ts.isArrayLiteralExpression(node)) return node.elements.map(evaluate);
  if (ts.isObjectLiteralExpression(node)) return Object.assign({}, ...node.properties.map(evaluateProperty));
  if (ts.isIdentifier(node)) return valueOfConstant(checker.getSymbolAtLocation(node), node);
  if (ts.isPropertyAccessExpression(node)) return Object(evaluate(node.expression))[node.name.text];
  if (ts.isParenthesizedExpression(node) || ts.isAsExpression(node) || ts.isSatisfiesExpression(node)) {
    return evaluate(node.expression);
  }
  if (ts.isCallExpression(node) && node.expression.getText() === 'Object.freeze' && node.arguments[0]) {
    return evaluate(node.arguments[0]);
  }
  if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.MinusToken) {
    return -Number(evaluate(node.operand));
  }
  if (ts.isBinaryExpression(node)) {
    const operate = OPERATORS[node.operatorToken.getText()];
    if (operate) return operate(Number(evaluate(node.left)), Number(evaluate(node.right)));
  }
  throw cannotEvaluate(node);
}

/**
 * The strings that a type allows, if it allows nothing else.
 * @param {ts.Symbol} symbol
 */
function choicesOf(symbol) {
  const type = checker.getDeclaredTypeOfSymbol(symbol);
  if (!type.isUnion() || !type.types.every((each) => each.isStringLiteral())) return undefined;
  // The checker lists strings in the order in which it met them anywhere, so restore the order of their own file.
  const declaration = symbol.declarations?.[0];
  const texts = [declaration?.getText(), declaration?.getSourceFile().text].join();
  const position = (/** @type {string} */ choice) => texts.search(`'${choice}'|\\b${choice}:`);
  return type.types.map(({ value }) => value).sort((a, b) => position(a) - position(b));
}

/**
 * A type as written, with the name of each enumeration replaced by its choices.
 * @param {ts.TypeNode} node
 * @returns {string}
 */
function spellOut(node) {
  if (ts.isUnionTypeNode(node)) return node.types.map(spellOut).join(' | ');
  const symbol = ts.isTypeReferenceNode(node) ? checker.getSymbolAtLocation(node.typeName) : undefined;
  const choices = symbol && choicesOf(followImports(symbol));
  return choices?.map((choice) => `'${choice}'`).join(' | ') ?? node.getText();
}

/**
 * The fields of a class that are declared with `@setting(parser, default, attribute)`.
 * @param {string} path
 * @param {string} className
 * @returns {{ name: string, type: string, fallback: unknown, attribute?: string }[]}
 */
export function settingsOf(path, className) {
  const classes = program.getSourceFile(path)?.statements.filter(ts.isClassDeclaration) ?? [];
  const members = classes.find(({ name }) => name?.text === className)?.members ?? [];
  return [...members].filter(ts.isPropertyDeclaration).flatMap((field) => {
    const call = ts
      .getDecorators(field)
      ?.map(({ expression }) => expression)
      .filter(ts.isCallExpression)
      .find(({ expression }) => expression.getText() === 'setting');
    if (!call || !field.type) return [];
    const [fallback, attribute] = call.arguments.slice(1).map(evaluate);
    const type = spellOut(field.type) + (field.questionToken ? ' | undefined' : '');
    return [{ name: field.name.getText(), type, fallback, attribute: attribute ? String(attribute) : undefined }];
  });
}

/**
 * @typedef {object} Export
 * @property {string} name
 * @property {boolean} isValue False for a type, which no script holds.
 * @property {string} description
 * @property {string[]} [choices] Those of an enumeration.
 */

/**
 * @param {string} entryName
 * @returns {Export[]}
 */
export function exportsOf(entryName) {
  const file = program.getSourceFile(`src/${entryName}.ts`);
  const module = file && checker.getSymbolAtLocation(file);
  return (module ? checker.getExportsOfModule(module) : []).map((exported) => {
    const symbol = followImports(exported);
    return {
      name: exported.name,
      isValue: Boolean(symbol.flags & ts.SymbolFlags.Value),
      description: ts.displayPartsToString(symbol.getDocumentationComment(checker)),
      choices: choicesOf(symbol),
    };
  });
}
