/** What a signal can drive, and the unit of a bare amount for each. */
export const TARGET_UNITS = {
  translateX: 'px',
  translateY: 'px',
  translateZ: 'px',
  rotateX: 'rad',
  rotateY: 'rad',
  rotateZ: 'rad',
  scale: '',
  opacity: '',
} as const;

export type Target = keyof typeof TARGET_UNITS;

export const TARGETS = Object.keys(TARGET_UNITS) as Target[];

/** Scale and opacity start from 1, and stops multiply them. The others start from 0, and stops add to them. */
export function isFactor(target: Target): boolean {
  return TARGET_UNITS[target] === '';
}
