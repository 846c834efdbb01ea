import { BundleError } from './problems.js';

const MEGABYTE = 2 ** 20;

/** For each limit: how many, of what, and the size of that unit in what is counted. */
const LIMITS = {
  packed: [256, 'MB packed', MEGABYTE],
  unpacked: [512, 'MB unpacked', MEGABYTE],
  entries: [5000, 'entries', 1],
  image: [8192, 'px a side', 1],
  text: [1, 'MB of text', MEGABYTE],
  instances: [50000, 'instances', 1],
} as const;

export type Limit = keyof typeof LIMITS;

/** Throws if `amount` (in bytes, for sizes) is over the limit. Call it before spending the memory. */
export function checkLimit(limit: Limit, amount: number, file: string, line?: number): void {
  const [most, unit, unitSize] = LIMITS[limit];
  if (amount > most * unitSize)
    throw new BundleError(`limit-${limit}`, file, `over the limit of ${most} ${unit}`, line);
}
