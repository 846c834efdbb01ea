import { warningAt, type BundleWarning } from '../problems.js';
import { quote, quoteWithGuess } from '../text/suggest.js';
import { normalizeWhitespace } from '../text/text.js';
import { DEFAULTS, KEYS_BY_COMMAND, PARSERS, type Key, type ThemeCommand, type ThemeElement } from './keys.js';

export type { ThemeCommand, ThemeElement };

/** What `parseTheme` finds in a script: its usable lines, and a warning for each part that was ignored. */
export interface Theme {
  elements: ThemeElement[];
  warnings: BundleWarning[];
}

/** Takes a function, since finding a "did you mean" is slow and most warnings past the limit are dropped. */
export type Warn = (cause: () => string) => void;

export const SCRIPT = 'theme.txt';
/** A file that is no script at all would otherwise give a warning for every line. */
const MAX_WARNINGS = 100;
const COMMANDS = Object.keys(KEYS_BY_COMMAND);
const END_COMMAND = 'x';

const COMMENT = /(^| )#.*/;
/** People put commas and semicolons between pairs. One with no space after it is part of a value. */
const SEPARATOR = /[,;]? +|[,;]$/g;
const AFTER_COMMAND = /:? (.*)/;
/** A word, and after a colon its value: text in quotes, or a word that is not itself the next key. */
const PAIR = /([^ :]+)(?: ?: ?(?:["“„]([^"“”„]*)["“”]|([^ :]+)(?![^ ]| :)))?/g;

/** Makes a function that adds to `warnings` what is wrong with one line of the script. */
export function warnerFor(warnings: BundleWarning[], line: number): Warn {
  return (cause) => {
    if (warnings.length < MAX_WARNINGS) warnings.push(warningAt(SCRIPT, cause(), line));
  };
}

function isCommand(word: string): word is ThemeCommand {
  return COMMANDS.includes(word);
}

/** Reads a `theme.txt`. It never throws: what it cannot use becomes a warning. It needs no DOM. */
export function parseTheme(text: string): Theme {
  const theme: Theme = { elements: [], warnings: [] };
  for (const [index, written] of normalizeWhitespace(text).split('\n').entries()) {
    const code = written.replace(COMMENT, '').replace(SEPARATOR, ' ').trim();
    const [firstWord, pairs = ''] = code.split(AFTER_COMMAND);
    if (!firstWord) continue;
    const command = firstWord.toLowerCase();
    if (command === END_COMMAND && !pairs) break;

    const line = index + 1;
    const warn = warnerFor(theme.warnings, line);
    if (!isCommand(command)) {
      warn(() => `unknown command ${quoteWithGuess(firstWord, COMMANDS)}`);
      continue;
    }
    const element = withDefaults(command, line, readPairs(pairs, command, warn));
    if (element.name) theme.elements.push(element);
    else warn(() => `${command} needs a name, as in name:tree`);
  }
  return theme;
}

function withDefaults(command: ThemeCommand, line: number, given: Partial<ThemeElement>): ThemeElement {
  const element = { command, line, ...DEFAULTS, ...given };
  // A minimum that is given alone must not be undercut by the default maximum.
  element.xseparationmax = given.xseparationmax ?? Math.max(element.xseparationmin, DEFAULTS.xseparationmax);
  element.yseparationmax = given.yseparationmax ?? Math.max(element.yseparationmin, DEFAULTS.yseparationmax);
  return element;
}

/** The keys that a line gives a usable value. */
function readPairs(text: string, command: ThemeCommand, warn: Warn): Partial<ThemeElement> {
  const keys = KEYS_BY_COMMAND[command];
  const given = new Map<Key, ThemeElement[Key]>();
  for (const [, word = '', quoted, bare] of text.matchAll(PAIR)) {
    const lowerCase = word.toLowerCase();
    const key = keys.find((each) => each === lowerCase);
    if (!key) {
      warn(() => `${command} has no key ${quoteWithGuess(word, keys)}`);
      continue;
    }
    if (given.has(key)) warn(() => `${key} is given twice; the last one counts`);
    const raw = quoted ?? bare ?? '';
    const value = PARSERS[key](raw, (problem) => warn(() => `${key}:${quote(raw)} is ignored; ${problem}`));
    given.set(key, value);
  }
  return Object.fromEntries([...given].filter(([, value]) => value !== undefined));
}
