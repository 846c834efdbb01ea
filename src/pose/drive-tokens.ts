import { CSS_FUNCTION } from '../shared/css-functions.js';
import { tidy } from '../shared/values.js';

export interface DriveToken {
  readonly kind: 'number' | 'word' | 'symbol';
  readonly text: string;
  /** Its index in the author's text. */
  readonly start: number;
}

/** With its exponent and unit, so that the minus of `1e-1` is no operator and that of `2em-y` is one. */
const NUMBER = /\.?\d(?:[.,]?\d)*(?:e[+-]?\d+)?[a-z%°]*/;
/** With its hyphens, as in `tilt-x`. */
const WORD = /[a-z][\w-]*/;
/** The rest of a call, with brackets up to three deep. `calc(1px + 2px)` is one bad amount, and not two bad terms. */
const ARGUMENTS = /(?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)/;
const TOKEN = new RegExp(`(${NUMBER.source}|${CSS_FUNCTION.source}${ARGUMENTS.source})|(${WORD.source})|\\S`, 'gi');
const QUOTE_OR_NOT_ASCII = /["']|[^ -~]/g;

/** Hands out the tokens of a `drive` text, from left to right. */
export class TokenReader {
  readonly #text: string;
  readonly #tokens: DriveToken[];
  #next = 0;

  constructor(text: string) {
    // Replaced one for one, so that positions still count the author's characters.
    this.#text = text.replace(QUOTE_OR_NOT_ASCII, (character) => tidy(character) || ' ');
    this.#tokens = Array.from(this.#text.matchAll(TOKEN), (match) => {
      const [text, number, word] = match;
      return { kind: number ? 'number' : word ? 'word' : 'symbol', text, start: match.index };
    });
  }

  /** The location of the next token, for messages. */
  get place(): string {
    return `at character ${(this.peek()?.start ?? this.#text.length) + 1}`;
  }

  peek(ahead = 0): DriveToken | undefined {
    return this.#tokens[this.#next + ahead];
  }

  /** The first of `symbols` that lies ahead, if any does. */
  firstOf(...symbols: string[]): string | undefined {
    return this.peek(this.#distanceTo(symbols))?.text;
  }

  /** Takes the next token, if it is one of `symbols`. */
  take(...symbols: string[]): string | undefined {
    const text = this.peek()?.text;
    if (text === undefined || !symbols.includes(text)) return undefined;
    this.#next += 1;
    return text;
  }

  /** Takes all that comes before the first of `symbols`, and returns it as it was written. */
  takeUntil(...symbols: string[]): string {
    const start = this.peek()?.start ?? this.#text.length;
    this.#next += this.#distanceTo(symbols);
    return this.#text.slice(start, this.peek()?.start);
  }

  /** Takes one number, with its sign. */
  takeQuantity(): string {
    const sign = this.take('+', '-') ?? '';
    const token = this.peek();
    return token?.kind === 'number' ? sign + this.take(token.text) : sign;
  }

  /** If the next number has a comma and another number follows it, that comma was a separator. */
  splitRunOnNumber(): void {
    const ahead = this.#isSign(0) ? 1 : 0;
    const token = this.peek(ahead);
    const comma = token?.text.indexOf(',') ?? -1;
    const runsOn = this.peek(ahead + (this.#isSign(ahead + 1) ? 2 : 1))?.kind === 'number';
    if (token?.kind !== 'number' || comma < 0 || !runsOn) return;
    const { text, start } = token;
    this.#tokens.splice(
      this.#next + ahead,
      1,
      { kind: 'number', text: text.slice(0, comma), start },
      { kind: 'symbol', text: ',', start: start + comma },
      { kind: 'number', text: text.slice(comma + 1), start: start + comma + 1 },
    );
  }

  #isSign(ahead: number): boolean {
    const text = this.peek(ahead)?.text;
    return text === '+' || text === '-';
  }

  #distanceTo(symbols: string[]): number {
    let distance = 0;
    for (let token = this.peek(); token && !symbols.includes(token.text); token = this.peek(distance)) distance += 1;
    return distance;
  }
}
