// Minifiers leave templates alone. This takes comments and indentation out of those that hold CSS, HTML or GLSL.
import ts from 'typescript';

/** Stands for each `${…}` while a template is squeezed. No rule touches it, or takes it for punctuation. */
const HOLE = '\uE000';
/** Stands for each stretch of text that must stay exactly as it is. */
const KEPT = '\uE001';

const CSS_COMMENT_OR_LITERAL = /\/\*[^]*?\*\/|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|url\([^"')]*\)/g;
const GLSL_COMMENT = /\/\/.*|\/\*[^]*?\*\//g;
const HTML_ATTRIBUTE_VALUE = /="[^"]*"|='[^']*'/g;
const HTML_THAT_KEEPS_SPACE = /<(pre|textarea|script|style)\b/;

/**
 * Applies `squeeze` to all but the matches of `pattern`. Those that are CSS comments are dropped.
 * @param {string} text
 * @param {RegExp} pattern
 * @param {(text: string) => string} squeeze
 */
function squeezeAround(text, pattern, squeeze) {
  /** @type {string[]} */
  const kept = [];
  const rest = text.replace(pattern, (match) => {
    if (match.startsWith('/*')) return ' ';
    kept.push(match);
    return KEPT;
  });
  return squeeze(rest).replaceAll(KEPT, () => kept.shift() ?? '');
}

/** @param {string} text */
function squeezeCss(text) {
  return squeezeAround(text, CSS_COMMENT_OR_LITERAL, (rest) => {
    const squeezed = rest
      .replace(/\s+/g, ' ')
      .replace(/ ?([{},]) ?/g, '$1')
      .replaceAll('; ', ';')
      // A custom property whose value is one space is not an empty one.
      .replace(/: (?!;)/g, ':')
      .replaceAll(';}', '}');
    // A piece of a value or of a selector may need the space at its ends.
    const holdsRules = squeezed.endsWith('}');
    return holdsRules ? squeezed.trim() : squeezed;
  });
}

/**
 * A space between tags can show, so one is left wherever there was any.
 * @param {string} text
 */
function squeezeHtml(text) {
  if (HTML_THAT_KEEPS_SPACE.test(text)) return text;
  return squeezeAround(text, HTML_ATTRIBUTE_VALUE, (rest) => rest.replace(/[ \t\r]*\n[ \t\r\n]*/g, ' '));
}

/**
 * Line ends stay, since the preprocessor needs them, and any `${…}` may hold a line of its own.
 * @param {string} text
 */
function squeezeGlsl(text) {
  const squeezeLine = (/** @type {string} */ line) => line.replace(/ *([{}(),;=?:]) */g, '$1');
  return text
    .replace(GLSL_COMMENT, ' ')
    .split('\n')
    .map((line) => line.trim())
    .map((line) => (line.startsWith('#') ? line : squeezeLine(line)))
    .join('\n')
    .replace(/\n+/g, '\n');
}

/** @type {Record<string, (text: string) => string>} */
const SQUEEZERS = { css: squeezeCss, html: squeezeHtml, svg: squeezeHtml, glsl: squeezeGlsl };

/**
 * A template's language is its tag, or a word in a comment just before it.
 * @param {ts.TemplateLiteral} template
 */
function languageOf(template) {
  if (ts.isTaggedTemplateExpression(template.parent)) return template.parent.tag.getText();
  const before = template.getFullText().slice(0, template.getLeadingTriviaWidth());
  return /\/\* (\w+) \*\/\s*$/.exec(before)?.[1] ?? '';
}

/**
 * Where a template's text lies in its file, between the backticks and each `${…}`.
 * @param {ts.TemplateLiteral} template
 */
function textRangesOf(template) {
  const parts = ts.isTemplateExpression(template)
    ? [template.head, ...template.templateSpans.map(({ literal }) => literal)]
    : [template];
  return parts.map((part) => {
    const closer = part === parts.at(-1) ? '`' : '${';
    return { start: part.getStart() + 1, end: part.end - closer.length };
  });
}

/**
 * @param {ts.TemplateLiteral} template
 * @param {string} code
 */
function editsOf(template, code) {
  const squeeze = SQUEEZERS[languageOf(template)];
  if (!squeeze) return [];
  const ranges = textRangesOf(template);
  const texts = squeeze(ranges.map(({ start, end }) => code.slice(start, end)).join(HOLE)).split(HOLE);
  const lostHoleInComment = texts.length !== ranges.length;
  return lostHoleInComment ? [] : ranges.map((range, index) => ({ ...range, text: texts[index] }));
}

/** @param {string} code TypeScript. */
export function squeezeTemplates(code) {
  const mayHoldAny = Object.keys(SQUEEZERS).some(
    (name) => code.includes(`${name}\``) || code.includes(`/* ${name} */`),
  );
  if (!mayHoldAny) return code;

  /** @type {ReturnType<typeof editsOf>} */
  const edits = [];
  /** @param {ts.Node} node */
  function visit(node) {
    if (ts.isTemplateLiteral(node)) edits.push(...editsOf(node, code));
    node.forEachChild(visit);
  }
  visit(ts.createSourceFile('module.ts', code, ts.ScriptTarget.Latest, true));

  const lastFirst = edits.sort((a, b) => b.start - a.start);
  return lastFirst.reduce((edited, { start, end, text }) => edited.slice(0, start) + text + edited.slice(end), code);
}

/** @returns {import('vite').Plugin} */
export function minifyTemplates() {
  return {
    name: 'minify-templates',
    enforce: 'pre',
    transform: (code, id) => (id.endsWith('.ts') && !id.includes('node_modules') ? squeezeTemplates(code) : null),
  };
}
