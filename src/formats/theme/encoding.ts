// Neither a script nor a zip says which code page it is in. The right pair is the one in which the script's names are
// those of the files.
import type { Bundle } from '../bundle/bundle.js';
import { isAscii } from '../text/ascii.js';
import type { CodePageGuess } from '../text/guess-code-page.js';
import { UNNAMED } from '../bundle/files.js';
import { normalizePath } from '../bundle/paths.js';
import { inShortTask } from '../short-tasks.js';
import { codePagesForText, decodeUnicode, normalizeWhitespace } from '../text/text.js';
import { possibleFirstFiles, usualFirstFile } from './naming.js';
import { parseTheme, SCRIPT, type Theme, type ThemeElement } from './script.js';
import { nameDecodings, type NameDecoding } from '../zip/names.js';

/** A script, decoded in one encoding and parsed. */
export interface DecodedScript extends Theme {
  text: string;
  /** Undefined for Unicode. */
  guess?: CodePageGuess;
}

export interface EncodingMatch {
  script: DecodedScript;
  names?: NameDecoding;
  /** Other decodings of the script, which may be what its author meant. */
  alternatives: DecodedScript[];
}

interface DecodingPair {
  script: DecodedScript;
  names: NameDecoding;
  /** How many of the script's names are those of files. */
  foundCount: number;
  isComplete: boolean;
  bits: number;
}

const NON_ASCII = /[^\0-\x7f]/;
/** Related code pages differ in only a few letters, so it can take many names to tell them apart. */
const MAX_NAMES_COMPARED = 1000;
/** On a server each comparison is a request. */
const MAX_NAMES_REQUESTED = 3;
const MAX_ALTERNATIVES = 8;
/** A script and its zip were mostly made on one computer. */
const OTHER_REGION_BITS = 10;

/** Reads a script in the encoding that fits the bundle's files, and has the bundle read its own names to match. */
export async function matchEncodings(script: Uint8Array, bundle: Bundle): Promise<EncodingMatch> {
  if (!bundle.paths) return { script: await matchToServer(script, bundle), alternatives: [] };

  const match = await matchToList(script, bundle);
  if (match.names.guess) bundle.readNamesAs(match.names);
  return { ...match, alternatives: await alternativesTo(match.script, script, bundle) };
}

/** Code pages overlap, and the same bytes on both sides match in any, so a match does not prove a name. */
async function alternativesTo(chosen: DecodedScript, script: Uint8Array, bundle: Bundle): Promise<DecodedScript[]> {
  const isUnproven = bundle.undeclaredNames.length > 0 && linesWithNonAsciiNames(chosen, 1).length > 0;
  if (!isUnproven) return [];
  // The theme has been read without the tables, so it must not fail for want of them.
  const guesses = await codePagesForText(script, SCRIPT).catch(() => []);
  return Promise.all(guesses.slice(0, MAX_ALTERNATIVES).map((guess) => readIn(guess, script)));
}

export function dependsOnEncoding(name: string): boolean {
  return NON_ASCII.test(name);
}

/** The lines that can tell one encoding from another. */
function linesWithNonAsciiNames({ elements }: Theme, maxCount: number): ThemeElement[] {
  return elements.filter(({ name }) => dependsOnEncoding(name)).slice(0, maxCount);
}

function parsed(decoded: string, guess?: CodePageGuess): DecodedScript {
  const text = normalizeWhitespace(decoded);
  return { ...parseTheme(text), text, guess };
}

function readIn(guess: CodePageGuess, script: Uint8Array): Promise<DecodedScript> {
  return inShortTask(() => parsed(guess.decode(script), guess));
}

/** Likeliest first, and at least one. Each is worked out only when it is asked for. */
async function* scriptDecodings(script: Uint8Array): AsyncGenerator<DecodedScript, void> {
  const unicode = decodeUnicode(script);
  if (unicode !== undefined) yield parsed(unicode);
  if (isAscii(script)) return;
  // Even after Unicode, since a short name in a code page can be valid UTF-8 by chance.
  for (const guess of await codePagesForText(script, SCRIPT)) yield await readIn(guess, script);
}

function bitsFor({ guess: script }: DecodedScript, { guess: names }: NameDecoding): number {
  const regionsDiffer = script !== undefined && names !== undefined && script.region !== names.region;
  return (script?.bits ?? 0) + (names?.bits ?? 0) + (regionsDiffer ? OTHER_REGION_BITS : 0);
}

/** Finds the likeliest of the pairs of decodings in which most names have their file. */
async function matchToList(bytes: Uint8Array, bundle: Bundle): Promise<DecodingPair> {
  const namesInOrder: NameDecoding[] = [];
  const namesToCome = nameDecodings(bundle.undeclaredNames, bundle.name || UNNAMED);
  /** The first pass takes the decodings one at a time, so that it can end before the tables are loaded. */
  async function* eachNameDecoding(): AsyncGenerator<NameDecoding, void> {
    yield* namesInOrder;
    for await (const names of namesToCome) {
      namesInOrder.push(names);
      yield names;
    }
  }
  const pathsByNames = new Map<NameDecoding, Set<string>>();
  let best: DecodingPair | undefined;

  for await (const script of scriptDecodings(bytes)) {
    if (best?.isComplete && namesInOrder.every((names) => bitsFor(script, names) >= best!.bits)) break;
    const keysByLine = linesWithNonAsciiNames(script, MAX_NAMES_COMPARED).map((line) =>
      possibleFirstFiles(line).map(normalizePath),
    );
    for await (const names of eachNameDecoding()) {
      const bits = bitsFor(script, names);
      if (best?.isComplete && bits >= best.bits) continue;
      const paths = pathsByNames.get(names) ?? (await inShortTask(() => new Set(bundle.pathsIfReadAs(names))));
      pathsByNames.set(names, paths);
      const hasFile = (keys: string[]): boolean => keys.some((key) => paths.has(key));
      const foundCount = await inShortTask(() => keysByLine.filter(hasFile).length);
      const isBetter = !best || foundCount > best.foundCount || (foundCount === best.foundCount && bits < best.bits);
      if (isBetter) best = { script, names, foundCount, isComplete: foundCount === keysByLine.length, bits };
      if (best?.isComplete && !best.script.guess && !best.names.guess) return best;
    }
    if (best?.isComplete && !best.script.guess) break;
  }
  return best!;
}

/** A folder on a server has no list, so each decoding costs a request or a few. */
async function matchToServer(bytes: Uint8Array, bundle: Bundle): Promise<DecodedScript> {
  let likeliest: DecodedScript | undefined;
  for await (const script of scriptDecodings(bytes)) {
    likeliest ??= script;
    const lines = linesWithNonAsciiNames(script, MAX_NAMES_REQUESTED);
    if (!script.guess || lines.length === 0) break;
    const isWorthAsking = script === likeliest || script.guess.codePage === script.guess.region.ansi;
    if (!isWorthAsking) continue;
    const sizes = await Promise.all(lines.map((line) => bundle.imageSize(usualFirstFile(line))));
    if (sizes.some((size) => size !== undefined)) return script;
  }
  return likeliest!;
}
