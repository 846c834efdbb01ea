import assert from 'node:assert/strict';
import { PNG } from 'pngjs';
import { eventually } from './e2e.mjs';

export const grey = PNG.sync.write({ width: 1, height: 1, data: Buffer.from([128, 128, 128, 255]) });

/** Waits until the pixel at a place in the window has `byte` in each channel. */
export const expectGrey = (browser, x, y, byte) =>
  eventually(async () => {
    const { data, width } = PNG.sync.read(Buffer.from(await browser.screenshot(), 'base64'));
    const pixel = [...data.subarray(4 * (y * width + x)).subarray(0, 3)];
    assert.ok(
      pixel.every((value) => Math.abs(value - byte) <= 1),
      `[${pixel}] for ${byte}`,
    );
  }, 60000);
