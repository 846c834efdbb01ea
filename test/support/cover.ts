// Checking that a picture hides its stack, for tests that run inside the page.
import { screenshot } from './browser.js';

export const BLUE = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" width="30" height="90"><rect width="30" height="90" fill="blue"/></svg>')}`;
export const CORNER_POSES = [
  [-1, -1],
  [1, -1],
  [1, 1],
  [-1, 1],
].map(([x, y]) => ({ x, y }));

/** How many pixels round the stack's rim are not blue. */
export async function gapsIn(stack) {
  const { width, height } = stack.getBoundingClientRect();
  const shot = await screenshot();
  const rim = [];
  for (let x = 0; x < width; x++) rim.push(shot.at(x, 0), shot.at(x, height - 1));
  for (let y = 0; y < height; y++) rim.push(shot.at(0, y), shot.at(width - 1, y));
  return rim.filter(([red]) => red > 2).length;
}
