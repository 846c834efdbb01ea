import { atLeast, number, oneOf, positive, time, where, type Parser } from '../shared/values.js';
import { warningAt, type BundleWarning } from './problems.js';
import { quote, quoteWithGuess } from './suggest.js';
import { plainSpaces } from './text.js';

export type ThemeCommand = 'background' | 'floor' | 'ceiling' | 'screen' | 'add_sprite' | 'add_char' | 'add_particle';

/** One line of a theme. Every key has its default where the line does not, or cannot, set it. */
export interface ThemeElement {
  command: ThemeCommand;
  /** Counted from 1. */
  line: number;
  name: string;
  instances: number;
  variations: number;
  frames: number;
  duration: number;
  yposition: 'floor' | 'top' | 'bottom';
  ydirection: number;
  xseparationmin: number;
  xseparationmax: number;
  yseparationmin: number;
  yseparationmax: number;
  layer: 'back' | 'front';
  xscroll: number;
  xanimation: number;
  yanimation: number;
  speed: number;
  type: 'floor' | 'sine' | 'between';
  /** True when the key stands bare. */
  xoffset: number | boolean;
  ycollider?: number;
  between?: string;
}

export interface Theme {
  elements: ThemeElement[];
  warnings: BundleWarning[];
}

type Key = Exclude<keyof ThemeElement, 'command' | 'line'>;

export const SCRIPT = 'theme.txt';
/** A file that is no script at all would otherwise give a warning for every line. */
export const MOST_WARNINGS = 100;

const ANIMATED = 'name instances frames duration xscroll';
const SCENERY = `${ANIMATED} variations layer xanimation`;
const KEYS_BY_COMMAND: Record<ThemeCommand, string> = {
  background: 'name',
  floor: 'name ycollider',
  ceiling: 'name',
  screen: 'name',
  add_sprite: `${SCENERY} yposition ydirection xseparationmin xseparationmax yseparationmin yseparationmax xoffset`,
  add_char: `${ANIMATED} speed type between`,
  add_particle: `${SCENERY} yanimation`,
};

const imageName: Parser<string> = (raw) => String(raw).replace(/\.png$/i, '');
const size = atLeast(0, number);
const whole = where(size, 'a whole number', Number.isInteger);
const count = positive(whole);
const offset: Parser<number | boolean> = (raw, complain) =>
  /^(true|yes|on|)$/i.test(String(raw)) || (!/^(false|no|off)$/i.test(String(raw)) && number(raw, complain));

const KEYS: { [K in Key]-?: [parse: Parser<ThemeElement[K]>, fallback?: ThemeElement[K]] } = {
  name: [imageName, ''],
  instances: [whole, 1],
  variations: [count, 1],
  frames: [count, 1],
  duration: [positive(time), 100],
  yposition: [oneOf('floor', 'top', 'bottom'), 'floor'],
  ydirection: [where(number, '1 or -1', (value) => Math.abs(value) === 1), 1],
  xseparationmin: [size, 1],
  xseparationmax: [size, 1],
  yseparationmin: [number, 0],
  yseparationmax: [number, 0],
  layer: [oneOf('back', 'front'), 'back'],
  xscroll: [number, 50],
  xanimation: [number, 0],
  yanimation: [number, 0],
  speed: [number, 1],
  type: [oneOf('floor', 'sine', 'between'), 'floor'],
  xoffset: [offset, false],
  ycollider: [number],
  between: [imageName],
};

/** A word, and after a colon its value: text in quotes, or a word that is not itself the next key. */
const PAIR = /([^ :]+)(?: ?: ?(?:["“„]([^"“”„]*)["“”]|([^ :]+)(?![^ ]| :)))?/g;

/** Reads a `theme.txt`. It never throws: what it cannot use becomes a warning. It needs no DOM. */
export function parseTheme(text: string): Theme {
  const theme: Theme = { elements: [], warnings: [] };
  let line = 0;
  const warn = (cause: () => string): unknown =>
    theme.warnings.length < MOST_WARNINGS && theme.warnings.push(warningAt(SCRIPT, cause(), line));

  for (const written of plainSpaces(text).split('\n')) {
    line++;
    const code = written.replace(/(^| )#.*/, '').replace(/[,;]? +|[,;]$/g, ' ');
    const [first, rest] = code.trim().split(/:? (.*)/) as [string, string?];
    const command = first.toLowerCase() as ThemeCommand;
    if (!first) continue;
    if (/^x$/i.test(first) && !rest) break;
    if (!Object.hasOwn(KEYS_BY_COMMAND, command)) {
      warn(() => `unknown command ${quoteWithGuess(first, Object.keys(KEYS_BY_COMMAND))}`);
      continue;
    }
    const given = readPairs(rest ?? '', command, warn);
    const element = { command, line } as ThemeElement;
    for (const key of Object.keys(KEYS) as Key[]) Object.assign(element, { [key]: given[key] ?? KEYS[key][1] });
    // A minimum that is given alone must not be undercut by the default maximum.
    element.xseparationmax = given.xseparationmax ?? Math.max(element.xseparationmin, 1);
    element.yseparationmax = given.yseparationmax ?? Math.max(element.yseparationmin, 0);
    if (element.name) theme.elements.push(element);
    else warn(() => `${command} needs a name, as in name:tree`);
  }
  return theme;
}

function readPairs(text: string, command: ThemeCommand, warn: (cause: () => string) => void): Partial<ThemeElement> {
  const keys = KEYS_BY_COMMAND[command].split(' ');
  const given: Record<string, unknown> = {};
  for (const [, word, quoted, bare] of text.matchAll(PAIR)) {
    const key = word!.toLowerCase() as Key;
    const value = quoted ?? bare ?? '';
    if (!keys.includes(key)) {
      warn(() => `${command} has no key ${quoteWithGuess(word!, keys)}`);
      continue;
    }
    if (key in given) warn(() => `${key} is given twice; the last one counts`);
    given[key] = KEYS[key][0](value, (problem) => warn(() => `${key}:${quote(value)} is ignored; ${problem}`));
  }
  return given;
}
