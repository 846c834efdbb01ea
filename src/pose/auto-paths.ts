export type AutoPath = 'sweep' | 'circle' | 'drift';

/** Where a path is after some number of periods. */
export function pointOnPath(path: AutoPath, periods: number): [x: number, y: number] {
  const angle = 2 * Math.PI * periods;
  const { sin } = Math;
  if (path === 'sweep') return [Math.abs(((4 * periods + 3) % 4) - 2) - 1, 0];
  if (path === 'circle') return [sin(angle), -Math.cos(angle)];
  // Frequencies with no small common multiple, so that the eye finds no loop.
  return [0.7 * sin(0.31 * angle) + 0.3 * sin(0.73 * angle), 0.7 * sin(0.23 * angle) - 0.3 * sin(0.59 * angle)];
}
