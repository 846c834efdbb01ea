import { kebabCase } from '../shared/names.js';
import { angle, length, number, tidy, where, type Angle, type Length, type Parser } from '../shared/values.js';
import { TARGETS, type Target, type Term } from './formula.js';
import { SIGNALS, type Signal } from './signals.js';

type Amounts<T> = { readonly [S in Signal]?: T };

/** `drive` as an object: for each target, how much each signal adds to it. `{ rotateY: { tiltX: '20deg' } }` */
export type Drive = { readonly [T in `translate${'X' | 'Y' | 'Z'}`]?: Amounts<Length> } & {
  readonly [T in `rotate${'X' | 'Y' | 'Z'}`]?: Amounts<Angle>;
} & { readonly [T in 'scale' | 'opacity']?: Amounts<number> };

/** A term as it was written, and where. */
type Draft = [place: string, target: string, signal: string, amount: unknown, sign?: number];

const MOST_TERMS = 64;
/** Before a + or - that starts a term: not one that is inside a name, follows an operator or signs an exponent. */
const BETWEEN_TERMS = /(?=[+-])(?!(?<=\de).\d)(?<=[^\s*+-]\s+|\d[a-z%°]*|[a-z](?=\+))/i;

export const lengthWithoutPercent = where(length, 'a unit other than %', (value) => !`${value}`.endsWith('%'));

function named<T extends string>(names: readonly T[], text: string): T | undefined {
  const wanted = tidy(text).toLowerCase();
  return names.find((name) => wanted === kebabCase(name) || wanted === name.toLowerCase());
}

function amountParser(target: Target): Parser<Length> {
  if (target === 'translateZ') return lengthWithoutPercent;
  return /^tr/.test(target) ? length : /^ro/.test(target) ? angle : number;
}

function draftsFromText(text: string): Draft[] {
  // Replaced one for one, so that positions still count the author's characters.
  const plain = text.replace(/[^ -~]|["']/g, (character) => tidy(character) || ' ');
  return [...plain.matchAll(/(?=[^;\s])([^;:]*:)?([^;]*)/g)].flatMap(({ 1: head = '', 2: sum = '', index }) => {
    let start = index + head.length;
    return sum.split(BETWEEN_TERMS).map((term): Draft => {
      const place = `at character ${start + term.search(/[^\s+]|$/) + 1}`;
      start += term.length;
      const [, signs = '', first = '', second = '1'] = /^([\s+-]*)([^*]*)(?:\*([^]*))?$/.exec(term) ?? [];
      const [signal, amount] = /^[\d.,]/.test(first) ? [second, first] : [first, second];
      return [place, head.slice(0, -1), signal, amount, (-1) ** (signs.split('-').length - 1)];
    });
  });
}

function draftsFromObject(drive: object): Draft[] {
  return Object.entries(drive).flatMap(([target, amounts]) =>
    Object.entries(typeof amounts === 'object' ? (amounts ?? {}) : amounts === undefined ? {} : { '': amounts })
      .filter(([, amount]) => amount !== undefined)
      .map(([signal, amount]): Draft => [`at ${target}.${signal}`, target, signal, amount]),
  );
}

function negated(amount: Length): Length {
  return typeof amount === 'number' ? -amount : `-${amount}`.replace('--', '');
}

/** Reads `target: signal * amount + …; …`, or a `Drive`. Terms hold only known names and parsed amounts. */
export const drive: Parser<Term[]> = (raw, complain) => {
  const drafts = typeof raw === 'object' && raw ? draftsFromObject(raw) : draftsFromText(String(raw));
  if (drafts.length > MOST_TERMS) {
    complain(`${drafts.length} terms is more than the limit of ${MOST_TERMS}`);
    return undefined;
  }
  return drafts.flatMap(([place, targetName, signalName, text, sign = 1]): Term[] => {
    const report = (problem: string): void => complain(`${place}, ${problem}`);
    const target = named(TARGETS, targetName);
    const signal = named(SIGNALS, signalName);
    if (!target) report(`"${tidy(targetName)}" is not a target; write one such as "rotate-y: x * 10deg"`);
    else if (!signal) report(`"${tidy(signalName)}" is not a signal such as x, tilt-y or gyro-z`);
    const amount = target && signal && amountParser(target)(text, report);
    return target && signal && amount !== undefined ? [[target, signal, sign < 0 ? negated(amount) : amount]] : [];
  });
};
