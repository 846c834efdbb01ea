import { BundleError } from './problems.js';

const MEGABYTE = 2 ** 20;

/** `unitSize` is the size of one `unit` in what is counted. */
const LIMITS = {
  packed: { most: 256, unit: 'MB packed', unitSize: MEGABYTE },
  unpacked: { most: 512, unit: 'MB unpacked', unitSize: MEGABYTE },
  entries: { most: 5000, unit: 'entries', unitSize: 1 },
  image: { most: 8192, unit: 'px a side', unitSize: 1 },
  text: { most: 1, unit: 'MB of text', unitSize: MEGABYTE },
  instances: { most: 50000, unit: 'instances', unitSize: 1 },
};

export type Limit = keyof typeof LIMITS;

/** Throws if `amount` (in bytes, for sizes) is over the limit. Call it before spending the memory. */
export function checkLimit(limit: Limit, amount: number, file: string, line?: number): void {
  const { most, unit, unitSize } = LIMITS[limit];
  if (amount > most * unitSize) {
    throw new BundleError(`limit-${limit}`, file, `over the limit of ${most} ${unit}`, line);
  }
}
