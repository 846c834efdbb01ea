import { BundleError } from './problems.js';

const MEGABYTE = 2 ** 20;

interface LimitRule {
  most: number;
  unit: string;
  /** The size of one `unit` in what is counted. */
  unitSize: number;
  /** The way out, where the limit alone does not make it plain. */
  advice?: string;
}

const LIMITS = {
  packed: { most: 256, unit: 'MB packed', unitSize: MEGABYTE, advice: 'leave out unused files, or use smaller images' },
  unpacked: { most: 512, unit: 'MB unpacked', unitSize: MEGABYTE, advice: 'use fewer or smaller images' },
  entries: { most: 5000, unit: 'entries', unitSize: 1, advice: 'leave out unused files' },
  image: { most: 8192, unit: 'px a side', unitSize: 1 },
  text: { most: 1, unit: 'MB of text', unitSize: MEGABYTE },
  instances: { most: 50000, unit: 'instances', unitSize: 1 },
} satisfies Record<string, LimitRule>;

export type Limit = keyof typeof LIMITS;

export interface LimitDetails {
  line?: number;
  /** A lower-case phrase that gives the way out, in place of the limit's usual one. */
  advice?: string;
}

export function isWithinLimit(limit: Limit, amount: number): boolean {
  return amount <= LIMITS[limit].most * LIMITS[limit].unitSize;
}

/** Throws if `amount` (in bytes, for sizes) is over the limit. Call it before spending the memory. */
export function checkLimit(limit: Limit, amount: number, file: string, details: LimitDetails = {}): void {
  if (isWithinLimit(limit, amount)) return;
  const rule: LimitRule = LIMITS[limit];
  const { line, advice = rule.advice } = details;
  const cause = `over the limit of ${rule.most} ${rule.unit}`;
  throw new BundleError(`limit-${limit}`, file, advice ? `${cause}; ${advice}` : cause, line);
}
