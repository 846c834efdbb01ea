// Completions and hover text for editors: VS Code's custom data, and the web types of JetBrains IDEs.
import { readEffectAttributes } from './effect-attributes.mjs';

/** @import { Element, Item } from './elements.mjs' */
/** @typedef {Item & { type: { text: string } }} Attribute */

/** @param {string} source */
const isQuoted = (source) => source.startsWith("'") && source.endsWith("'");

/**
 * The choices of a type that is a union of strings, or of those and `true`.
 * @param {Attribute} attribute
 */
function choicesOf({ type }) {
  const parts = type.text
    .split('|')
    .map((part) => part.trim())
    .filter((part) => part !== 'true');
  return parts.every(isQuoted) ? parts.map((part) => part.slice(1, -1)) : undefined;
}

/**
 * A default is source text. Only text, a number or a flag means anything to a reader of HTML.
 * @param {Attribute} attribute
 */
function defaultOf({ default: source = '' }) {
  if (isQuoted(source)) return source.slice(1, -1) || undefined;
  const isPlain = source === 'true' || source === 'false' || Number.isFinite(Number.parseFloat(source));
  return isPlain ? source : undefined;
}

/** @param {Attribute} attribute */
const isFlag = ({ type }) => type.text === 'boolean';

/** @param {Item} item */
const named = ({ name, description }) => ({ name, description });

/** @param {(string | false | undefined)[]} paragraphs */
const markdown = (...paragraphs) => ({ kind: 'markdown', value: paragraphs.filter(Boolean).join('\n\n') });

/**
 * @param {string} title
 * @param {Item[]} items
 */
function section(title, items) {
  const lines = items.map(({ name, description }) => `- ${name ? `\`${name}\`` : 'Default'}: ${description}`);
  return items.length > 0 && [`**${title}**`, ...lines].join('\n');
}

/** @param {Attribute} attribute */
function vsCodeAttribute(attribute) {
  const fallback = defaultOf(attribute);
  const isOn = fallback === 'true';
  return {
    name: attribute.name,
    description: markdown(attribute.description, fallback && `Default: \`${fallback}\``),
    // The value set "v" completes a bare attribute. One that is on by default is only ever written to turn it off.
    valueSet: isFlag(attribute) && !isOn ? 'v' : undefined,
    values: (isOn ? ['false', 'true'] : choicesOf(attribute))?.map((name) => ({ name })),
  };
}

/** @param {Element[]} elements */
function vsCodeHtml(elements) {
  const tags = elements.flatMap(({ tags, description, attributes, slots, events, cssParts }) =>
    tags.map((name) => ({
      name,
      description: markdown(
        description,
        section('Slots', slots),
        section('Events', events),
        section('Parts', cssParts),
      ),
      attributes: attributes.map(vsCodeAttribute),
    })),
  );
  return { version: 1.1, tags, globalAttributes: readEffectAttributes().map(vsCodeAttribute) };
}

/** @param {Element[]} elements */
function vsCodeCss(elements) {
  const properties = elements.flatMap(({ cssProperties }) => cssProperties.map(named));
  return { version: 1.1, properties: [...new Map(properties.map((each) => [each.name, each])).values()] };
}

/** @param {Attribute} attribute */
function webTypesAttribute(attribute) {
  const choices = isFlag(attribute) ? ['true', 'false'] : choicesOf(attribute);
  const type = choices?.map((choice) => `'${choice}'`).join(' | ') ?? 'string';
  // A value is optional where the attribute may stand bare.
  const required = !/\b(boolean|true)\b/.test(attribute.type.text);
  return { ...named(attribute), default: defaultOf(attribute), value: { kind: 'plain', type, required } };
}

/**
 * @param {Element[]} elements
 * @param {{ name: string, version: string }} packageJson
 */
function webTypes(elements, { name, version }) {
  const described = elements.flatMap((element) =>
    element.tags.map((tag) => ({
      name: tag,
      description: element.description,
      attributes: element.attributes.map(webTypesAttribute),
      slots: element.slots.map(named),
      js: {
        properties: element.members
          .filter(({ kind }) => kind === 'field')
          .map((field) => ({ ...named(field), type: field.type?.text, 'read-only': field.readonly })),
        events: element.events.map(named),
      },
      css: { properties: element.cssProperties.map(named), parts: element.cssParts.map(named) },
    })),
  );
  return {
    name,
    version,
    'js-types-syntax': 'typescript',
    'description-markup': 'markdown',
    contributions: { html: { elements: described, attributes: readEffectAttributes().map(webTypesAttribute) } },
  };
}

/**
 * The files of dist/editors/, by path.
 * @param {Element[]} elements
 * @param {{ name: string, version: string }} packageJson
 */
export function editorData(elements, packageJson) {
  const json = (/** @type {object} */ data) => `${JSON.stringify(data, null, 2)}\n`;
  return {
    'editors/vscode.html-data.json': json(vsCodeHtml(elements)),
    'editors/vscode.css-data.json': json(vsCodeCss(elements)),
    'editors/web-types.json': json(webTypes(elements, packageJson)),
  };
}
