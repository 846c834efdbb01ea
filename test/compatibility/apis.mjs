// Finds uses of the platform that would throw in the oldest browsers. It reads the TypeScript that the built files come
// from, since only types tell whose `at` or `replace` a call means.
import { relative } from 'node:path';
import ts from 'typescript';
import { browsersWithout, featureAt } from './floor.mjs';

/** A test for one of these vouches for the others that browsers shipped with it. */
const SHIPPED_WITH = new Map([['adoptedStyleSheets', ['CSSStyleSheet', 'replaceSync']]]);

/** The name that the data has for one of TypeScript's interfaces. */
function ownerName(name) {
  if (/^(Big)?(Int|Uint|Float)\d+(Clamped)?Array/.test(name)) return 'TypedArray';
  if (/Iterator(Object)?$/.test(name)) return 'Iterator';
  return name.replace(/^Readonly|Constructor$/g, '');
}

/** A type's name, then those of all that it extends. The data files a mixin's members under those that include it. */
function lineageOf(type) {
  const parts = type.isUnionOrIntersection() ? type.types : ((type.target ?? type).getBaseTypes() ?? []);
  return [type.symbol?.name ?? '', ...parts.flatMap(lineageOf)];
}

function candidatePaths(node, declaration, checker) {
  const { text: name, parent } = node;
  const isMember = ts.isPropertyAccessExpression(parent) && parent.name === node;
  const constructed = ts.isNewExpression((isMember ? parent : node).parent) ? [`api.${name}.${name}`] : [];
  const globals = [...constructed, `api.${name}`, `api.Window.${name}`, `javascript.builtins.${name}`];
  if (!isMember) return globals;

  const receiver = checker.getApparentType(checker.getTypeAtLocation(parent.expression).getNonNullableType());
  const owners = [declaration.parent.name?.text ?? '', parent.expression.getText(), ...lineageOf(receiver)];
  const members = owners
    .map(ownerName)
    .flatMap((owner) => [
      `api.${owner}.${name}`,
      `api.${owner}.${name}_static`,
      `javascript.builtins.${owner}.${name}`,
    ]);
  return owners.includes('Window') ? [...globals, ...members] : members;
}

/** The whole of `a.b` for its `b`, and any brackets or casts round it. */
function expressionOf(node) {
  const { parent } = node;
  const isName = ts.isPropertyAccessExpression(parent) && parent.name === node;
  const isWrapped = ts.isParenthesizedExpression(parent) || ts.isAsExpression(parent) || ts.isNonNullExpression(parent);
  return isName || isWrapped ? expressionOf(parent) : node;
}

/** To read or write a missing property is harmless. To call it, look inside it or name a missing global is not. */
function wouldThrow(node) {
  const expression = expressionOf(node);
  const { parent } = expression;
  if (ts.isTypeOfExpression(parent)) return false;
  const isGlobal = !(ts.isPropertyAccessExpression(node.parent) && node.parent.name === node);
  const isReachedInto = [ts.isCallOrNewExpression, ts.isAccessExpression, ts.isSpreadElement, ts.isForOfStatement].some(
    (isKind) => isKind(parent) && parent.expression === expression && !parent.questionDotToken,
  );
  return isGlobal || isReachedInto;
}

/** Whether this asks if the feature exists: by `typeof`, by `in`, or by using it as a condition. */
function isFeatureTest(node) {
  if (ts.isStringLiteral(node)) return node.parent.operatorToken?.kind === ts.SyntaxKind.InKeyword;
  if (wouldThrow(node)) return false;
  const expression = expressionOf(node);
  const { parent } = expression;
  const isOperand = ['&&', '||'].includes(parent.operatorToken?.getText());
  const isNegated = parent.operator === ts.SyntaxKind.ExclamationToken;
  const isCondition = ts.isIfStatement(parent) || parent.condition === expression;
  return ts.isTypeOfExpression(parent) || isOperand || isNegated || isCondition;
}

const isCaught = (node) => ts.findAncestor(node, (each) => each.parent?.tryBlock === each && !!each.parent.catchClause);

function namesIn(node) {
  if (ts.isIdentifier(node) || ts.isStringLiteral(node)) return [node];
  const isBaseClass = ts.isExpressionWithTypeArguments(node) && ts.isClassLike(node.parent.parent);
  const isOnlyAType = (ts.isTypeNode(node) && !isBaseClass) || ts.isInterfaceDeclaration(node);
  return isOnlyAType ? [] : node.getChildren().flatMap(namesIn);
}

/** Where a whole class is missing, such as `TouchEvent` on a Mac, no object comes whose members could be asked for. */
function isMissing(path) {
  const ownerPath = path.slice(0, path.lastIndexOf('.'));
  const withoutOwner = featureAt(ownerPath).__compat ? browsersWithout(ownerPath) : [];
  return browsersWithout(path).some((browser) => !withoutOwner.includes(browser));
}

function unguardedIn(file, program) {
  const checker = program.getTypeChecker();
  const names = namesIn(file);
  const tested = new Set(names.filter(isFeatureTest).flatMap(({ text }) => [text, ...(SHIPPED_WITH.get(text) ?? [])]));
  return names
    .filter((node) => ts.isIdentifier(node) && !tested.has(node.text) && wouldThrow(node) && !isCaught(node))
    .flatMap((node) => {
      const declaration = checker.getSymbolAtLocation(node)?.valueDeclaration;
      if (!declaration || !program.isSourceFileDefaultLibrary(declaration.getSourceFile())) return [];
      const path = candidatePaths(node, declaration, checker).find((each) => featureAt(each)?.__compat);
      return path && isMissing(path) ? [path] : [];
    });
}

/**
 * Lists as `file: feature` what the given files, and those that they import, use without a guard.
 * A guard is `?.`, a `catch`, or a test for the same name in the same file.
 */
export function unguardedApis(paths) {
  const options = { module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ESNext, strict: true, types: [] };
  const program = ts.createProgram(paths, options);
  const found = program
    .getSourceFiles()
    .filter((file) => !file.isDeclarationFile)
    .flatMap((file) => unguardedIn(file, program).map((feature) => `${relative('.', file.fileName)}: ${feature}`));
  return [...new Set(found)];
}
