// Checks the values in JSON that came from outside. Each check throws a FormatError that names what is wrong.
import { isSize, LARGEST_SIZE_PX, plainText } from '../design/design.js';

/** The message is a phrase that follows "is damaged:". */
export class FormatError extends Error {}

export type Fields = Record<string, unknown>;

const QUOTED_CHARACTERS = 40;

export const quoted = (text: string): string => `“${text.slice(0, QUOTED_CHARACTERS)}”`;

export function record(value: unknown, what: string): Fields {
  if (typeof value === 'object' && value && !Array.isArray(value)) return value as Fields;
  throw new FormatError(`${what} is not an object`);
}

export function list(value: unknown, what: string): unknown[] {
  if (Array.isArray(value)) return value;
  throw new FormatError(`${what} is not a list`);
}

export function text(value: unknown, what: string): string {
  if (typeof value === 'string' && value === plainText(value)) return value;
  throw new FormatError(`${what} is not a line of text`);
}

export function wholePx(value: unknown, what: string): number {
  if (isSize(value)) return value;
  throw new FormatError(`${what} is not a whole number from 1 to ${LARGEST_SIZE_PX}`);
}

export function numberWithin(value: unknown, least: number, most: number, what: string): number {
  if (typeof value === 'number' && value >= least && value <= most) return value;
  throw new FormatError(`${what} is not a number from ${least} to ${most}`);
}

export function oneOf<Word extends string>(value: unknown, words: readonly Word[], problem: string): Word {
  const word = words.find((other) => other === value);
  if (word === undefined) throw new FormatError(problem);
  return word;
}
