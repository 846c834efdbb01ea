import { functionProblem } from '../shared/css-functions.js';
import { kebabCase } from '../shared/names.js';
import { angle, length, number, tidy, where, type Angle, type Length, type Parser } from '../shared/values.js';
import { parseDriveText, type RawStop, type RawTerm } from './drive-syntax.js';
import type { DriveStop, Term } from './formula.js';
import { SIGNALS, type Signal } from './signals.js';
import { isFactor, TARGET_UNITS, TARGETS, type Target } from './targets.js';

/** For each signal: the amount at 1, or stops as pairs of a position and an amount. */
type Amounts<T> = { readonly [S in Signal]?: T | readonly (readonly [position: number, amount: T])[] };

/** `drive` as an object: for each target, what each signal does to it. `{ rotateY: { tiltX: '20deg' }, opacity: { y: [[0, 1], [1, 0]] } }` */
export type Drive = { readonly [T in `translate${'X' | 'Y' | 'Z'}`]?: Amounts<Length> } & {
  readonly [T in `rotate${'X' | 'Y' | 'Z'}`]?: Amounts<Angle>;
} & { readonly [T in 'scale' | 'opacity']?: Amounts<number> };

const MAX_TERMS = 64;
const PARSERS_BY_UNIT = { px: length, rad: angle, '': number };

type Complain = (problem: string) => undefined;

const stopPosition = where(number, 'a position from -1 to 1', (position) => Math.abs(position) <= 1);

export const lengthWithoutPercent = where(length, 'a unit other than %', (value) => !`${value}`.endsWith('%'));

function findName<T extends string>(names: readonly T[], text: string): T | undefined {
  const wanted = tidy(text).toLowerCase();
  return names.find((name) => wanted === kebabCase(name) || wanted === name.toLowerCase());
}

function amountParser(target: Target): Parser<Length> {
  return target === 'translateZ' ? lengthWithoutPercent : PARSERS_BY_UNIT[TARGET_UNITS[target]];
}

function termsOfObject(drive: object): RawTerm[] {
  return Object.entries(drive).flatMap(([target, amounts]: [string, unknown]) => {
    // A bare value becomes a term with no signal, so that it is reported.
    const bySignal = typeof amounts === 'object' ? { ...amounts } : { '': amounts };
    return Object.entries(bySignal)
      .filter(([, amount]) => amount !== undefined)
      .map(([signal, amount]) => {
        const place = `at ${target}.${signal}`;
        if (!Array.isArray(amount)) return { place, target, signal, amount };
        const stops = amount.map((stop: unknown, index) => ({ place: `${place}[${index}]`, values: [stop].flat() }));
        return { place, target, signal, stops };
      });
  });
}

function negated(amount: Length): Length {
  if (typeof amount === 'number') return -amount;
  return amount.startsWith('-') ? amount.slice(1) : `-${amount}`;
}

function checkStops(written: readonly RawStop[], target: Target, complain: Complain): DriveStop[] | undefined {
  const stops: DriveStop[] = [];
  for (const { place, values } of written) {
    const report: Complain = (problem) => complain(`${place}, ${problem}`);
    const unsupported = functionProblem(`${values}`);
    if (unsupported) return report(unsupported);
    const isPair = values.length === 2 && values.every((value) => tidy(value) !== '');
    if (!isPair) return report('a stop is a position and then an amount, as in "-1 80px"');
    const position = stopPosition(values[0], report);
    if (position === undefined) return undefined;
    const amount = amountParser(target)(values[1], report);
    if (amount === undefined) return undefined;
    const isInOrder = stops.every(([earlier]) => earlier < position);
    if (!isInOrder) return report(`stops must rise from -1 to 1, and ${position} is out of order`);
    stops.push([position, amount]);
  }
  return stops;
}

function checkTerm(written: RawTerm, complain: Complain): Term | undefined {
  const { isNegated, problem } = written;
  const report: Complain = (problem) => complain(`${written.place}, ${problem}`);
  const target = findName(TARGETS, written.target);
  if (!target) return report(`"${tidy(written.target)}" is not a target; write one such as "rotate-y: x * 10deg"`);
  const unsupported = functionProblem(`${written.signal} ${written.amount}`);
  if (unsupported) return report(unsupported);
  const signal = findName(SIGNALS, written.signal);
  if (!signal) return report(`"${tidy(written.signal)}" is not a signal such as x, tilt-y or gyro-z`);
  const signed = (amount: Length): Length => (isNegated ? negated(amount) : amount);
  if (!written.stops) {
    const amount = amountParser(target)(written.amount, report);
    return amount === undefined ? undefined : [target, signal, signed(amount)];
  }
  if (problem) return report(problem);
  if (isNegated && isFactor(target)) return report(`stops() multiply ${target}, and cannot be subtracted`);
  const stops = checkStops(written.stops, target, complain);
  if (!stops) return undefined;
  if (stops.length < 2) return report('stops() needs two stops or more');
  return [target, signal, stops.map(([position, amount]) => [position, signed(amount)] as const)];
}

/** Reads `target: signal * amount + …; …`, or a `Drive`. Terms hold only known names and parsed amounts. */
export const drive: Parser<Term[]> = (raw, complain) => {
  const report: Complain = (problem) => {
    complain(problem);
  };
  const written = typeof raw === 'object' && raw ? termsOfObject(raw) : parseDriveText(String(raw));
  // Each stop costs what a term does.
  const count = written.reduce((sum, { stops }) => sum + (stops?.length || 1), 0);
  if (count > MAX_TERMS) {
    const kinds = written.some(({ stops }) => stops) ? 'terms and stops' : 'terms';
    return report(`${count} ${kinds} is more than the limit of ${MAX_TERMS}`);
  }
  return written.map((term) => checkTerm(term, report)).filter((term) => term !== undefined);
};
