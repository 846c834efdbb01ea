// The WordPress plugin's translation template, in gettext's POT format.

/** @typedef {{ text: string, context?: string, comment?: string }} Message */

/** A translators' comment, or a call such as `__('Text', 'xl-stack')`, in PHP or TypeScript. */
const COMMENT_OR_CALL =
  /(?<comment>translators:.*?)(?: \*\/\}?)?$|\b(?:__|esc_html_e)\(\s*'(?<text>(?:[^'\\]|\\.)*)',\s*'xl-stack'/gm;

/**
 * @param {string} code
 * @returns {Message[]}
 */
function messagesInCode(code) {
  const matches = [...code.matchAll(COMMENT_OR_CALL)].map(({ groups }) => groups ?? {});
  return matches.flatMap(({ text }, index) =>
    text ? [{ text: text.replace(/\\(['\\])/g, '$1'), comment: matches[index - 1]?.comment }] : [],
  );
}

/**
 * WordPress translates these fields with these contexts.
 * @param {string} json
 * @returns {Message[]}
 */
function messagesInBlock(json) {
  /** @type {{ title: string, description: string, keywords?: string[] }} */
  const { title, description, keywords = [] } = JSON.parse(json);
  return [
    { text: title, context: 'block title' },
    { text: description, context: 'block description' },
    ...keywords.map((text) => ({ text, context: 'block keyword' })),
  ];
}

/**
 * @param {string} path
 * @param {string} content
 * @returns {Message[]}
 */
function messagesIn(path, content) {
  if (path.endsWith('block.json')) return messagesInBlock(content);
  if (!/\.(php|js)$/.test(path)) return [];
  const headers = [...content.matchAll(/^ \* (?:Plugin Name|Description): (.*)/gm)].map(([, text = '']) => ({ text }));
  return [...headers, ...messagesInCode(content)];
}

/**
 * @param {Record<string, string>} sources By the path in the plugin, which decides where a translation is loaded.
 * @param {string} version
 */
export function translationTemplate(sources, version) {
  /** @type {Map<string, Set<string>>} Each entry's comments, by its msgctxt and msgid. */
  const entries = new Map();
  for (const [path, content] of Object.entries(sources)) {
    for (const { text, context, comment } of messagesIn(path, content)) {
      const id = `${context ? `msgctxt ${JSON.stringify(context)}\n` : ''}msgid ${JSON.stringify(text)}`;
      const comments = entries.get(id) ?? new Set();
      if (comment) comments.add(`#. ${comment}`);
      entries.set(id, comments.add(`#: ${path}`));
    }
  }
  const headers = [
    `Project-Id-Version: XL Stack ${version}`,
    'MIME-Version: 1.0',
    'Content-Type: text/plain; charset=UTF-8',
    'Content-Transfer-Encoding: 8bit',
    'X-Domain: xl-stack',
  ];
  const header = ['msgid ""', 'msgstr ""', ...headers.map((line) => JSON.stringify(`${line}\n`))];
  const messages = [...entries].map(([id, comments]) => [...[...comments].sort(), id, 'msgstr ""']);
  return `${[header, ...messages].map((lines) => lines.join('\n')).join('\n\n')}\n`;
}
