export type AutoPath = 'sweep' | 'circle' | 'drift';

/** Where a path is after some number of periods. */
export function pointOnPath(path: AutoPath, periods: number): [x: number, y: number] {
  const angle = 2 * Math.PI * periods;
  switch (path) {
    case 'sweep':
      return [triangleWave(periods), 0];
    case 'circle':
      return [Math.sin(angle), -Math.cos(angle)];
    case 'drift':
      // Frequencies with no small common multiple, so that the eye finds no loop.
      return [
        0.7 * Math.sin(0.31 * angle) + 0.3 * Math.sin(0.73 * angle),
        0.7 * Math.sin(0.23 * angle) - 0.3 * Math.sin(0.59 * angle),
      ];
  }
}

/** Runs through 0, 1, 0, −1 and back to 0 in each period, at an even speed. */
function triangleWave(periods: number): number {
  const quartersSincePeak = (4 * periods + 3) % 4;
  return Math.abs(quartersSincePeak - 2) - 1;
}
