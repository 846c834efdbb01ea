import { number, parser, tidy, where, type Parser } from '../../shared/values.js';
import { outerTokens } from './config-tokens.js';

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
type ConfigKey = keyof MaterialConfig;

const KEYS = Object.keys(DEFAULTS) as ConfigKey[];
const ASSIGNMENT_SIGNS = [':', '='];
const FLAG_VALUES = new Map([
  ['true', true],
  ['1', true],
  ['false', false],
  ['0', false],
]);
/** Past this many, the file is probably no config at all, and finding each line would take long. */
const MAX_WARNINGS = 20;

const flag = parser('true or false', (text) => FLAG_VALUES.get(text));
const version = where(number, '0.1 or 1.0', (value) => value === 0.1 || value === 1);

function keyNamed(written: string): ConfigKey | undefined {
  const name = tidy(written).toLowerCase();
  return KEYS.find((key) => key.toLowerCase() === name);
}

function parserFor(key: ConfigKey): Parser<number | boolean> {
  if (key === 'TargetVersion') return version;
  return typeof DEFAULTS[key] === 'number' ? number : flag;
}

function lineAt(text: string, index: number): number {
  return text.slice(0, index).split(/\r\n?|\n/).length;
}

/**
 * Reads config.json as loosely as people write it. JSON.parse would refuse comments, and could not say on which
 * line a bad value stands. Never throws: what cannot be read is passed to `warn` and keeps its default.
 */
export function parseMaterialConfig(text: string, warn: (problem: string, line: number) => void): MaterialConfig {
  let warningCount = 0;
  const complain = (problem: string, index: number): void => {
    warningCount++;
    if (warningCount <= MAX_WARNINGS) warn(problem, lineAt(text, index));
  };

  const { tokens, isBalanced } = outerTokens(text);
  const textAt = (at: number): string => tokens[at]?.text ?? '';
  const isKey = (at: number): boolean => ASSIGNMENT_SIGNS.includes(textAt(at + 1));
  const config = { ...DEFAULTS };
  let at = 0;
  while (at < tokens.length) {
    const { text: written, index } = tokens[at]!;
    if (!isKey(at)) {
      complain(`expected "key": value, found ${written}`, index);
      at++;
      continue;
    }
    const hasValue = !isKey(at + 2);
    const raw = hasValue ? textAt(at + 2) : '';
    at += hasValue ? 3 : 2;

    const key = keyNamed(written);
    if (!key) {
      complain(`unknown key ${written}`, index);
      continue;
    }
    const value = parserFor(key)(raw, (problem) => complain(`${key}: ${problem}, found ${raw || 'nothing'}`, index));
    if (value !== undefined) Object.assign(config, { [key]: value });
  }
  if (!isBalanced) complain('the braces do not match', text.trimEnd().length);
  return config;
}
