import { kebabCase } from '../shared/names.js';
import { angle, length, number, tidy, where, type Angle, type Length, type Parser } from '../shared/values.js';
import { parseDriveText, type WrittenTerm } from './drive-syntax.js';
import type { Term } from './formula.js';
import { SIGNALS, type Signal } from './signals.js';
import { TARGET_UNITS, TARGETS, type Target } from './targets.js';

type Amounts<T> = { readonly [S in Signal]?: T };

/** `drive` as an object: for each target, how much each signal adds to it. `{ rotateY: { tiltX: '20deg' } }` */
export type Drive = { readonly [T in `translate${'X' | 'Y' | 'Z'}`]?: Amounts<Length> } & {
  readonly [T in `rotate${'X' | 'Y' | 'Z'}`]?: Amounts<Angle>;
} & { readonly [T in 'scale' | 'opacity']?: Amounts<number> };

const MOST_TERMS = 64;
const PARSERS_BY_UNIT = { px: length, rad: angle, '': number };

export const lengthWithoutPercent = where(length, 'a unit other than %', (value) => !`${value}`.endsWith('%'));

function findName<T extends string>(names: readonly T[], text: string): T | undefined {
  const wanted = tidy(text).toLowerCase();
  return names.find((name) => wanted === kebabCase(name) || wanted === name.toLowerCase());
}

function amountParser(target: Target): Parser<Length> {
  return target === 'translateZ' ? lengthWithoutPercent : PARSERS_BY_UNIT[TARGET_UNITS[target]];
}

function termsOfObject(drive: object): WrittenTerm[] {
  return Object.entries(drive).flatMap(([target, amounts]: [string, unknown]) => {
    // A bare value becomes a term with no signal, so that it is reported.
    const bySignal = typeof amounts === 'object' ? { ...amounts } : { '': amounts };
    return Object.entries(bySignal)
      .filter(([, amount]) => amount !== undefined)
      .map(([signal, amount]) => ({ place: `at ${target}.${signal}`, target, signal, amount }));
  });
}

function negated(amount: Length): Length {
  if (typeof amount === 'number') return -amount;
  return amount.startsWith('-') ? amount.slice(1) : `-${amount}`;
}

function checkTerm(written: WrittenTerm, complain: (problem: string) => void): Term | undefined {
  const report = (problem: string): undefined => {
    complain(`${written.place}, ${problem}`);
  };
  const target = findName(TARGETS, written.target);
  if (!target) return report(`"${tidy(written.target)}" is not a target; write one such as "rotate-y: x * 10deg"`);
  const signal = findName(SIGNALS, written.signal);
  if (!signal) return report(`"${tidy(written.signal)}" is not a signal such as x, tilt-y or gyro-z`);
  const amount = amountParser(target)(written.amount, report);
  if (amount === undefined) return undefined;
  return [target, signal, written.isNegated ? negated(amount) : amount];
}

/** Reads `target: signal * amount + …; …`, or a `Drive`. Terms hold only known names and parsed amounts. */
export const drive: Parser<Term[]> = (raw, complain) => {
  const written = typeof raw === 'object' && raw ? termsOfObject(raw) : parseDriveText(String(raw));
  if (written.length > MOST_TERMS) {
    complain(`${written.length} terms is more than the limit of ${MOST_TERMS}`);
    return undefined;
  }
  return written.map((term) => checkTerm(term, complain)).filter((term) => term !== undefined);
};
