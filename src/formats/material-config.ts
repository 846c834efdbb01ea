import { number, parser, tidy, where } from '../shared/values.js';

const DEFAULTS = {
  TargetVersion: 1,
  PixelatedBase: false,
  PixelatedReflections: false,
  PixelatedNormal: false,
  PixelatedShininess: false,
  PixelatedBrush: false,
  PixelatedBrushIntensity: false,
  NormalizeNormal: true,
  DepthIntensity: 0.05,
  HeightIntensity: 0.05,
  FrameWithParallaxEnabled: 0.9,
  FrameWithParallaxDisabled: 1,
};

export type MaterialConfig = typeof DEFAULTS;
type Key = keyof MaterialConfig;

/** Past this many, the file is probably no config at all, and finding each line would take long. */
const MOST_WARNINGS = 20;
const LONGEST_TOKEN = 40;

/**
 * Matches a comment or a Markdown fence, or captures one token: a string, a number with a decimal comma, a bare word or a mark. Commas and
 * semicolons only separate. Whatever opens may stay unclosed, so that no text is ever scanned twice.
 */
const TOKEN =
  /(?:\/\/|[#`]).*|\/\*[^]*?(?:\*\/|$)|("(?:\\.|[^"\n\r])*"?|['\u2018-\u201f][^'\u2018-\u201f\n\r]*['\u2018-\u201f]?|[+\u2212-]?\d+,\d+|[^\s,;:={}[\]"/#]+|[^\s,;])/g;

const flag = parser('true or false', (text) => (/^(true|false|0|1)$/.test(text) ? /t|1/.test(text) : undefined));
const version = where(number, '0.1 or 1.0', (value) => value === 0.1 || value === 1);

/**
 * Reads config.json as loosely as people write it. JSON.parse would refuse comments, and could not say on which
 * line a bad value stands. Never throws: what cannot be read is passed to `warn` and keeps its default.
 */
export function parseMaterialConfig(text: string, warn: (problem: string, line: number) => void): MaterialConfig {
  const config = { ...DEFAULTS };
  let warnings = 0;
  const complain = (problem: string, index: number): void => {
    if (warnings++ < MOST_WARNINGS) warn(problem, text.slice(0, index).split(/\r\n?|\n/).length);
  };

  // The tokens of the outer object. A nested object or list is left as its opening mark.
  const tokens: [token: string, index: number][] = [];
  let depth = 0;
  for (const { 1: token, index } of text.matchAll(TOKEN)) {
    if (!token) continue;
    if (/^[}\]]/.test(token)) depth--;
    else if (depth === 1 || (depth < 1 && token !== '{')) tokens.push([token.slice(0, LONGEST_TOKEN), index]);
    if (/^[{[]/.test(token)) depth++;
  }

  const isColon = (at: number): boolean => /^[:=]/.test(tokens[at]?.[0] ?? '');
  for (let at = 0; at < tokens.length; at++) {
    const [token, index] = tokens[at]!;
    if (!isColon(at + 1)) {
      complain(`expected "key": value, found ${token}`, index);
      continue;
    }
    at++;
    // A token before a colon is the next key, so this one has no value.
    const value = isColon(at + 2) ? '' : (tokens[++at]?.[0] ?? '');
    const key = (Object.keys(DEFAULTS) as Key[]).find((name) => name.toLowerCase() === tidy(token).toLowerCase());
    if (!key) {
      complain(`unknown key ${token}`, index);
      continue;
    }
    const parse = key === 'TargetVersion' ? version : typeof DEFAULTS[key] === 'number' ? number : flag;
    (config[key] as unknown) =
      parse(value, (problem) => complain(`${key}: ${problem}, found ${value || 'nothing'}`, index)) ?? config[key];
  }
  if (depth) complain('the braces do not match', text.trimEnd().length);
  return config;
}
