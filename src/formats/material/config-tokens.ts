export interface Token {
  text: string;
  /** Where it starts in the file. */
  index: number;
}

const MAX_TOKEN_LENGTH = 40;
const OPENING_BRACKETS = ['{', '['];
const CLOSING_BRACKETS = ['}', ']'];

// Each pattern also matches when it is left unclosed, which keeps the scan linear.
const LINE_COMMENT_OR_FENCE = /(?:\/\/|[#`]).*/;
const BLOCK_COMMENT = /\/\*[^]*?(?:\*\/|$)/;
const STRING = /"(?:\\.|[^"\n\r])*"?/;
const OTHERWISE_QUOTED = /['\u2018-\u201f][^'\u2018-\u201f\n\r]*['\u2018-\u201f]?/;
const NUMBER_WITH_COMMA = /[+\u2212-]?\d+,\d+/;
const BARE_WORD = /[^\s,;:={}[\]"/#]+/;
/** Commas and semicolons only separate. */
const PUNCTUATION = /[^\s,;]/;

const anyOf = (...patterns: RegExp[]): string => patterns.map(({ source }) => source).join('|');

/** The tokens of a config's outer object. A nested object or list is left as its opening bracket. */
export function outerTokens(config: string): { tokens: Token[]; isBalanced: boolean } {
  const comment = anyOf(LINE_COMMENT_OR_FENCE, BLOCK_COMMENT);
  const token = anyOf(STRING, OTHERWISE_QUOTED, NUMBER_WITH_COMMA, BARE_WORD, PUNCTUATION);
  const tokens: Token[] = [];
  let depth = 0;
  for (const match of config.matchAll(RegExp(`${comment}|(${token})`, 'g'))) {
    const [, text] = match;
    if (text === undefined) continue;
    if (CLOSING_BRACKETS.includes(text)) {
      depth--;
      continue;
    }
    // The outer braces may be left out.
    const isOuter = depth === 1 || (depth < 1 && text !== '{');
    if (isOuter) tokens.push({ text: text.slice(0, MAX_TOKEN_LENGTH), index: match.index });
    if (OPENING_BRACKETS.includes(text)) depth++;
  }
  return { tokens, isBalanced: depth === 0 };
}
