// drive     = statement { ";" statement }
// statement = target ":" term { term }
// term      = { "+" | "-" } ( signal [ "*" amount ] | amount "*" signal | stops )
// stops     = "stops(" signal { "," position amount } ")"
import { TokenReader } from './drive-tokens.js';

/** A stop as it was written: a position and an amount, if it is well formed. */
export interface RawStop {
  readonly place: string;
  readonly values: readonly unknown[];
}

/** A term as it was written, before its names and amount are checked. */
export interface RawTerm {
  /** Its location, for messages. */
  readonly place: string;
  readonly target: string;
  readonly signal: string;
  readonly amount?: unknown;
  readonly stops?: readonly RawStop[];
  /** What is wrong with its form. */
  readonly problem?: string;
  readonly isNegated?: boolean;
}

const END_OF_TERM = ['+', '-', ';'];

/** True if the signs come to a minus. */
function parseSigns(reader: TokenReader): boolean {
  let isNegated = false;
  for (let sign = reader.take('+', '-'); sign; sign = reader.take('+', '-')) {
    if (sign === '-') isNegated = !isNegated;
  }
  return isNegated;
}

function parseStops(reader: TokenReader): Pick<RawTerm, 'signal' | 'stops' | 'problem'> {
  const signal = reader.takeUntil(',', ')', ';');
  const stops: RawStop[] = [];
  while (reader.take(',')) {
    const { place } = reader;
    const position = reader.takeQuantity();
    // In "-1 0,1 40", the comma ends a stop; in "-1 0,5, 1 40" it is a decimal comma.
    reader.splitRunOnNumber();
    stops.push({ place, values: [position, reader.takeUntil(',', ')', ';')] });
  }
  if (!reader.take(')')) return { signal, stops, problem: 'stops( has no closing bracket' };
  const excess = reader.takeUntil(...END_OF_TERM).trim();
  return { signal, stops, problem: excess && `"${excess}" cannot follow stops()` };
}

function parseTerm(reader: TokenReader, target: string): RawTerm {
  reader.take('+');
  const { place } = reader;
  const isNegated = parseSigns(reader);
  const first = reader.peek();
  if (first?.text.toLowerCase() === 'stops' && reader.peek(1)?.text === '(') {
    reader.takeUntil('(');
    reader.take('(');
    return { place, target, isNegated, ...parseStops(reader) };
  }
  // A comma here can only start a number, as in ",5".
  const startsWithAmount = first?.kind === 'number' || first?.text === ',';
  const left = reader.takeUntil('*', ...END_OF_TERM);
  const right = reader.take('*') ? (reader.take('+', '-') ?? '') + reader.takeUntil(...END_OF_TERM) : '1';
  const [signal, amount] = startsWithAmount ? [right, left] : [left, right];
  return { place, target, signal, amount, isNegated };
}

/** Splits `target: signal * amount + …; …` into terms. Any text gives some, so a bad one never hides its neighbours. */
export function parseDriveText(text: string): RawTerm[] {
  const reader = new TokenReader(text);
  const terms: RawTerm[] = [];
  while (reader.peek()) {
    if (reader.take(';')) continue;
    const hasTarget = reader.firstOf(':', ';') === ':';
    const target = hasTarget ? reader.takeUntil(':') : '';
    reader.take(':');
    do terms.push(parseTerm(reader, target));
    while (reader.peek() && !reader.take(';'));
  }
  return terms;
}
