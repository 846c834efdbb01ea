// Keeps CSS from fetching anything.

const ESCAPE = /\\(?:([\da-f]{1,6})(?:\r\n|[ \t\n\r\f])?|([^]))/gi;
/** A `url()` may point into the same file, or hold a font. The other functions take an address as a plain string. */
const FETCH =
  /@import|(?:image-set|image|src)\(|url\((?![ \t\n\r\f]*["']?(?:#|data:(?:font\/|application\/(?:x-)?font|application\/octet-stream)))/i;

/** `\75rl(` is `url(`. Other escapes stay, so that one can never pass for a quote or a `#`. */
function withLettersUnescaped(css: string): string {
  return css.replace(ESCAPE, (escape, hex?: string, literal?: string) => {
    const code = hex ? parseInt(hex, 16) : literal!.charCodeAt(0);
    return code < 0x80 && /[a-z-]/i.test(String.fromCharCode(code)) ? String.fromCharCode(code) : escape;
  });
}

/** Errs on the safe side: it is also true of an address in a comment. */
export function mayFetch(css: string): boolean {
  return FETCH.test(withLettersUnescaped(css));
}

/** Parsed in a document with no window, which loads nothing. */
export function parseRules(css: string): CSSRule[] {
  const inert = document.implementation.createHTMLDocument();
  const style = inert.head.appendChild(Object.assign(inert.createElement('style'), { textContent: css }));
  return [...(style.sheet?.cssRules ?? [])];
}

/** Each rule, followed by those inside it. */
export function withInnerRules(rules: Iterable<CSSRule>): CSSRule[] {
  return [...rules].flatMap((rule) => [rule, ...withInnerRules((rule as Partial<CSSGroupingRule>).cssRules ?? [])]);
}

function removeFetches(style: CSSStyleDeclaration): void {
  for (const name of [...style]) if (mayFetch(style.getPropertyValue(name))) style.removeProperty(name);
}

export function safeDeclarations(css: string): string {
  const { style } = document.implementation.createHTMLDocument().body;
  style.cssText = css;
  removeFetches(style);
  return mayFetch(style.cssText) ? '' : style.cssText;
}

export function safeStyleSheet(css: string): string {
  const rules = parseRules(css);
  for (const rule of withInnerRules(rules)) if (rule instanceof CSSStyleRule) removeFetches(rule.style);
  return rules
    .map(({ cssText }) => cssText)
    .filter((text) => !mayFetch(text))
    .join('\n');
}
