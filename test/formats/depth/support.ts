import { zlibSync } from 'fflate';
import { bigEndian, chunk } from '../../elements/material/support.js';

/** Which of the seven passes of Adam7 holds each pixel of an 8 × 8 block, as the PNG specification draws it. */
const ADAM7 = ['16462646', '77777777', '56565656', '77777777', '36463646', '77777777', '56565656', '77777777'];
const COLOUR_TYPES = { 1: 0, 2: 4, 3: 2, 4: 6 };

function predictions(left, up, corner) {
  const estimate = left + up - corner;
  const [paeth] = [left, up, corner].sort((a, b) => Math.abs(estimate - a) - Math.abs(estimate - b));
  return [0, left, up, (left + up) >> 1, paeth];
}

/** A 16-bit PNG of `valueAt(x, y)`. Its rows take each filter in turn. */
export function png16(width, height, valueAt, { channels = 1, isInterlaced = false } = {}) {
  const indices = (length) => [...Array(length).keys()];
  const bytesAt = (x, y) =>
    indices(channels).flatMap((channel) => {
      const value = channels % 2 === 0 && channel === channels - 1 ? 65535 : valueAt(x, y);
      return [value >> 8, value & 255];
    });
  const filtered = (isInterlaced ? [...'1234567'] : ['']).flatMap((pass) => {
    const rows = indices(height)
      .map((y) => indices(width).flatMap((x) => (!pass || ADAM7[y % 8][x % 8] === pass ? bytesAt(x, y) : [])))
      .filter((row) => row.length > 0);
    return rows.flatMap((row, y) => {
      const [above = [], back] = [rows[y - 1], 2 * channels];
      const filter = (y + width) % 5;
      const predicted = (at) => predictions(row[at - back] ?? 0, above[at] ?? 0, above[at - back] ?? 0)[filter];
      return [filter, ...row.map((byte, at) => byte - predicted(at))];
    });
  });
  const data = zlibSync(Uint8Array.from(filtered));
  return new Blob([
    Uint8Array.of(137, 80, 78, 71, 13, 10, 26, 10),
    ...chunk('IHDR', bigEndian(width), bigEndian(height), [16, COLOUR_TYPES[channels], 0, 0, Number(isInterlaced)]),
    ...chunk('IDAT', data.subarray(0, 5)),
    ...chunk('IDAT', data.subarray(5)),
    ...chunk('IEND'),
  ]);
}
