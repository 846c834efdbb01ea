import { BundleError } from './problems.js';

const MEGABYTE = 2 ** 20;

interface LimitRule {
  max: number;
  unit: string;
  /** The size of one `unit` in what is counted. */
  unitSize: number;
  /** What to do about it, where the limit alone does not make that clear. */
  advice?: string;
}

const LIMITS = {
  packed: { max: 256, unit: 'MB packed', unitSize: MEGABYTE, advice: 'leave out unused files, or use smaller images' },
  unpacked: { max: 512, unit: 'MB unpacked', unitSize: MEGABYTE, advice: 'use fewer or smaller images' },
  entries: { max: 5000, unit: 'entries', unitSize: 1, advice: 'leave out unused files' },
  image: { max: 8192, unit: 'px a side', unitSize: 1 },
  text: { max: 1, unit: 'MB of text', unitSize: MEGABYTE },
  instances: { max: 50000, unit: 'instances', unitSize: 1 },
} satisfies Record<string, LimitRule>;

export type Limit = keyof typeof LIMITS;

export interface LimitDetails {
  line?: number;
  /** A lower-case phrase that says what to do, in place of the limit's usual one. */
  advice?: string;
}

export function isWithinLimit(limit: Limit, amount: number): boolean {
  return amount <= LIMITS[limit].max * LIMITS[limit].unitSize;
}

/** Throws if `amount` (in bytes, for sizes) is over the limit. Call it before spending the memory. */
export function checkLimit(limit: Limit, amount: number, file: string, details: LimitDetails = {}): void {
  if (isWithinLimit(limit, amount)) return;
  const rule: LimitRule = LIMITS[limit];
  const { line, advice = rule.advice } = details;
  const cause = `over the limit of ${rule.max} ${rule.unit}`;
  throw new BundleError(`limit-${limit}`, file, advice ? `${cause}; ${advice}` : cause, line);
}
